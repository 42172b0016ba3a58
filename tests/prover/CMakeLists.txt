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

# The same tests of system.cc, with and without what only Linux offers.
foreach(form linux portable)
  nestor_add_test(${form}_system_test base/system_forms.cc ${PROJECT_SOURCE_DIR}/prover/base/system.cc)
  target_include_directories(${form}_system_test PRIVATE ${PROJECT_BINARY_DIR}/include/prover)
  target_link_libraries(${form}_system_test PRIVATE absl::strings Threads::Threads)
  target_link_options(${form}_system_test PRIVATE -Wl,--wrap=getrusage)
endforeach()
target_compile_definitions(portable_system_test PRIVATE NESTOR_PORTABLE)

add_test(NAME System.OnlyOneFileNeedsLinux WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} COMMAND sh -c
  "grep -rnE --include=*.cc --include=*.h --exclude=system.* \"$0\" prover checker; test $? = 1"
  "\"/(proc|sys)/|<linux/|prctl|memfd_|sched_get|pipe2|accept4|gettid|xattr|mallopt|POLLRDHUP|_np[(]")
