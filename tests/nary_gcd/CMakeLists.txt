# This suite also runs under ThreadSanitizer.
residua_add_tests(nary_gcd)
