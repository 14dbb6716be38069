residua_add_tests(gf2n EVERY_LEVEL)
