residua_add_tests(core)
