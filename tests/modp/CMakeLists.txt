residua_add_tests(modp EVERY_LEVEL)
