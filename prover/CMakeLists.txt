file(GLOB library_sources CONFIGURE_DEPENDS
     *.cc base/*.cc logic/*.cc syntax/*.cc reference/*.cc fast/*.cc certify/*.cc)
add_library(nestor_prover STATIC ${library_sources})
nestor_expose_headers(nestor_prover)
target_link_libraries(nestor_prover PUBLIC
  nestor_checker absl::cleanup absl::flat_hash_map absl::flat_hash_set absl::btree
  absl::inlined_vector absl::statusor absl::str_format absl::strings)

file(GLOB program_sources CONFIGURE_DEPENDS cli/*.cc)
nestor_add_program(nestor ${program_sources})
target_link_libraries(nestor PRIVATE nestor_prover)
