residua_add_tests(modn EVERY_LEVEL)
