file(GLOB library_sources CONFIGURE_DEPENDS
     *.cc base/*.cc logic/*.cc syntax/*.cc reference/*.cc sat/*.cc fast/*.cc certify/*.cc render/*.cc)
find_library(CADICAL_LIBRARY cadical REQUIRED)
add_library(nestor_prover STATIC ${library_sources})
nestor_expose_headers(nestor_prover)
target_link_libraries(nestor_prover PUBLIC
  nestor_checker absl::cleanup absl::flat_hash_map absl::flat_hash_set absl::btree
  absl::inlined_vector absl::statusor absl::str_format absl::strings ${CADICAL_LIBRARY})

file(GLOB command_sources CONFIGURE_DEPENDS cli/*.cc)
list(FILTER command_sources EXCLUDE REGEX "/main.cc$")
add_library(nestor_cli STATIC ${command_sources})
target_link_libraries(nestor_cli PUBLIC nestor_prover)

nestor_add_program(nestor cli/main.cc)
target_link_libraries(nestor PRIVATE nestor_cli)
