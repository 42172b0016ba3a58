find_package(rapidcheck REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cc)
nestor_add_test(prover_tests ${sources})
target_link_libraries(prover_tests PRIVATE nestor_test_oracle rapidcheck cadical)
nestor_precompile(prover_tests <gmock/gmock.h> <nestor/proto/certificate.pb.h>)
add_dependencies(prover_tests nestor nestor-check nestor-bench)
