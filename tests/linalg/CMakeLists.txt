residua_add_tests(linalg EVERY_LEVEL)
