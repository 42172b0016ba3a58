add_executable(nestor-bench ablation.cc cegarbox_syntax.cc families.cc growth.cc hostile.cc main.cc
               peers.cc plot.cc report.cc results_file.cc scaling.cc sets.cc timing.cc)
target_include_directories(nestor-bench PRIVATE ..)
target_compile_definitions(nestor-bench PRIVATE NESTOR_BIN_DIR="${PROJECT_BINARY_DIR}/bin")
target_link_libraries(nestor-bench PRIVATE nestor_cli nestor_test_process)
nestor_build_by_folder(nestor-bench)
add_dependencies(nestor-bench nestor nestor-check)
