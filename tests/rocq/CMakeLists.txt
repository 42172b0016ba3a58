set(sources agreement_test.cc export_test.cc verify_test.cc)
if(NESTOR_BUILD_ROCQ)
  nestor_add_test(rocq_tests ${sources})
  add_dependencies(rocq_tests nestor nestor-check nestor-rocq)
  add_test(NAME Rocq.TheDefinitionsAreNotVacuous
    COMMAND ${COQC} -noglob -Q ${PROJECT_BINARY_DIR}/rocq Nestor -o ByHand.vo
            ${CMAKE_CURRENT_SOURCE_DIR}/ByHand.v)
else()
  # Never built, but the linter needs to know how it would be.
  add_library(rocq_tests OBJECT EXCLUDE_FROM_ALL ${sources})
  target_compile_definitions(rocq_tests PRIVATE NESTOR_SOURCE_DIR="" NESTOR_BIN_DIR="")
endif()
target_link_libraries(rocq_tests PRIVATE nestor_test_helpers)
target_compile_definitions(rocq_tests PRIVATE NESTOR_ROCQ_DIR="${PROJECT_BINARY_DIR}/rocq")
