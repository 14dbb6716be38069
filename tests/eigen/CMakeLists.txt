residua_add_tests(eigen EVERY_LEVEL)
