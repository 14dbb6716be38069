if(TARGET residua::baselines)
  residua_add_tests(workloads LIBRARIES residua::baselines)
endif()
