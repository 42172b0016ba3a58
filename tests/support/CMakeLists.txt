add_library(nestor_test_process STATIC process.cc)
target_include_directories(nestor_test_process PUBLIC ${CMAKE_CURRENT_SOURCE_DIR}/..)

if(NESTOR_BUILD_PROVER)
  add_library(nestor_test_oracle STATIC alteration.cc forger.cc oracle.cc)
  target_link_libraries(nestor_test_oracle PUBLIC nestor_prover nestor_test_process)
endif()
