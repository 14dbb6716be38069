if(NOT TARGET residua-cli)
  return()
endif()

add_test(NAME cli COMMAND "${RESIDUA_PYTHON}" -B -m pytest -q -p no:cacheprovider
                          "${CMAKE_CURRENT_SOURCE_DIR}")
set_tests_properties(cli PROPERTIES ENVIRONMENT
                     "RESIDUA=$<TARGET_FILE:residua-cli>;RESIDUA_SANITIZE=${RESIDUA_SANITIZE}")
