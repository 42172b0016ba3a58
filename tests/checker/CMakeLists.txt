add_subdirectory(../support ${CMAKE_CURRENT_BINARY_DIR}/../support)
