# Only clang has libFuzzer.
if(NOT NESTOR_SANITIZE OR NOT CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
  return()
endif()

add_executable(nestor-fuzz certificates.cc entry.cc proving.cc readers.cc)
target_link_libraries(nestor-fuzz PRIVATE nestor_test_oracle)
target_link_options(nestor-fuzz PRIVATE -fsanitize=fuzzer)
# Paths through the oracle are no reason to keep an input, and tracing them is slow.
target_compile_options(nestor_test_oracle PRIVATE -fno-sanitize=fuzzer-no-link)

file(GLOB seed_folders LIST_DIRECTORIES true seeds/*)
foreach(folder IN LISTS seed_folders)
  cmake_path(GET folder FILENAME target)
  file(GLOB seeds CONFIGURE_DEPENDS ${folder}/*)
  add_test(NAME Seeds.${target} COMMAND nestor-fuzz ${seeds})
  set_tests_properties(Seeds.${target} PROPERTIES ENVIRONMENT NESTOR_FUZZ_TARGET=${target})
endforeach()
