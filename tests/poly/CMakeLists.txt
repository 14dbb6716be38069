residua_add_tests(poly EVERY_LEVEL)
