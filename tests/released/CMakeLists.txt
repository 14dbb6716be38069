# program.cpp and config.yaml were written against the first release. Add to them for a later one,
# but change nothing: a change that they need is a broken promise.
set(RESIDUA_UNITY OFF)  # program.cpp must compile with its own includes alone
residua_add_tests(released LIBRARIES residua::ntl)

if(TARGET residua-bench)
  add_test(NAME released.scripts COMMAND "${RESIDUA_PYTHON}" -B -m pytest -q -p no:cacheprovider
                                         "${CMAKE_CURRENT_SOURCE_DIR}")
  set_tests_properties(released.scripts PROPERTIES ENVIRONMENT
                       "PROGRAMS=$<TARGET_FILE_DIR:residua-bench>")
endif()
