residua_add_tests(io)
