find_package(GTest REQUIRED)
include(GoogleTest)

function(nestor_add_test target)
  add_executable(${target} ${ARGN})
  set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
  target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_FUNCTION_LIST_DIR})
  target_compile_definitions(${target} PRIVATE
    NESTOR_SOURCE_DIR="${PROJECT_SOURCE_DIR}" NESTOR_BIN_DIR="${PROJECT_BINARY_DIR}/bin")
  # Optimising test bodies doubles the build's time and gains nothing.
  target_compile_options(${target} PRIVATE -O0)
  target_link_libraries(${target} PRIVATE GTest::gmock GTest::gtest_main)
  gtest_discover_tests(${target} DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES)
endfunction()

# CI's sanitizer build is not optimised, but the forger calls the checker hundreds of times a case.
if(NESTOR_SANITIZE AND CMAKE_CXX_FLAGS_RELEASE STREQUAL "-O0")
  target_compile_options(nestor_checker PRIVATE -O1)
endif()

add_subdirectory(support)
add_subdirectory(checker)
add_test(NAME Run.Script COMMAND /usr/bin/python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/run_test.py)
if(NESTOR_BUILD_PROVER)
  add_subdirectory(prover)
  add_subdirectory(release)
  add_subdirectory(benchmark)
  add_subdirectory(soak)
  add_subdirectory(rocq)
  add_subdirectory(serve)
  if(NOT NESTOR_SANITIZE)
    add_subdirectory(docs)
  endif()
endif()
