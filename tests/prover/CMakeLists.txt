find_package(rapidcheck REQUIRED)

add_library(nestor_test_helpers STATIC helpers.cc)
target_compile_definitions(nestor_test_helpers PRIVATE
  NESTOR_SOURCE_DIR="${PROJECT_SOURCE_DIR}" NESTOR_BIN_DIR="${PROJECT_BINARY_DIR}/bin")
target_compile_options(nestor_test_helpers PRIVATE -O0)
target_link_libraries(nestor_test_helpers PUBLIC nestor_test_oracle GTest::gmock rapidcheck)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cc)
nestor_add_test(prover_tests ${sources})
target_link_libraries(prover_tests PRIVATE nestor_test_helpers cadical)
nestor_build_by_folder(prover_tests)
nestor_precompile(prover_tests <gmock/gmock.h> <nestor/proto/certificate.pb.h>)
add_dependencies(prover_tests nestor nestor-check nestor-bench)
