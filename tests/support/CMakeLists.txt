add_library(nestor_test_process STATIC process.cc)
target_include_directories(nestor_test_process PUBLIC ${CMAKE_CURRENT_SOURCE_DIR}/..)
