if(RESIDUA_PYTHON)
  add_test(NAME plotting COMMAND "${RESIDUA_PYTHON}" -m pytest -q -p no:cacheprovider
                                 "${CMAKE_CURRENT_SOURCE_DIR}")
  set_tests_properties(plotting PROPERTIES ENVIRONMENT PYTHONDONTWRITEBYTECODE=1)
endif()
