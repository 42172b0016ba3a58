if(NOT TARGET nestor-serve)
  return()
endif()

foreach(name Api Load Page Package)
  string(TOLOWER ${name} file)
  add_test(NAME Serve.${name} COMMAND /usr/bin/python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/${file}_test.py)
  set_tests_properties(Serve.${name} PROPERTIES
    ENVIRONMENT NESTOR_BUILD=${PROJECT_BINARY_DIR} SKIP_RETURN_CODE 77 TIMEOUT 600 COST 50)
endforeach()
set_tests_properties(Serve.Package PROPERTIES RESOURCE_LOCK build_folder)
