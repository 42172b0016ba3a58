file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cc kernel/*.cc)
list(REMOVE_ITEM sources main.cc)
add_library(nestor_checker STATIC ${sources})
nestor_build_by_folder(nestor_checker)
nestor_expose_headers(nestor_checker)
target_link_libraries(nestor_checker PUBLIC
  nestor_proto absl::flat_hash_map absl::flat_hash_set absl::span absl::status absl::statusor
  absl::strings)
nestor_export(checker check.h decode.h)

nestor_add_program(nestor-check main.cc)
target_link_libraries(nestor-check PRIVATE nestor_checker)

# The include path hides the prover, but a relative or absolute path could still reach it.
add_custom_target(nestor_checker_isolation
  COMMAND ${CMAKE_COMMAND} -DFOLDER=${CMAKE_CURRENT_SOURCE_DIR}
          -P ${CMAKE_CURRENT_SOURCE_DIR}/isolation.cmake
  COMMENT "Checking the checker's includes" VERBATIM)
add_dependencies(nestor_checker nestor_checker_isolation)
