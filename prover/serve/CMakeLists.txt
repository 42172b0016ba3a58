find_package(PkgConfig QUIET)
if(PkgConfig_FOUND)
  pkg_check_modules(httplib QUIET IMPORTED_TARGET cpp-httplib)
endif()
if(NOT httplib_FOUND)
  message(STATUS "Without cpp-httplib and pkg-config, there will be no 'nestor serve'")
  add_custom_target(nestor-serve)
  return()
endif()

# The page's files are compiled in, so the server opens none.
set(header "#pragma once\n")
foreach(name index.html icon.svg page.css page.js api.js cube.js)
  file(READ page/${name} text)
  string(MAKE_C_IDENTIFIER ${name} identifier)
  string(APPEND header "inline constexpr char k_${identifier}[] = R\"file(${text})file\";\n")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS page/${name})
endforeach()
file(CONFIGURE OUTPUT page_files.h CONTENT "@header@" @ONLY)

add_executable(nestor-serve connection.cc guard.cc job.cc listener.cc main.cc queue.cc ../base/system.cc)
target_include_directories(nestor-serve PRIVATE ${CMAKE_CURRENT_BINARY_DIR} ${PROJECT_BINARY_DIR}/include/prover)
target_link_libraries(nestor-serve PRIVATE PkgConfig::httplib absl::cleanup absl::strings Threads::Threads)
# clang would ask for `override` where only some versions of the library allow it.
target_compile_options(nestor-serve PRIVATE $<$<CXX_COMPILER_ID:Clang>:-Wno-inconsistent-missing-override>)
# It comes last, so that its failure never stops the prover.
add_dependencies(nestor-serve nestor nestor-check)
install(TARGETS nestor-serve DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/nestor OPTIONAL)
