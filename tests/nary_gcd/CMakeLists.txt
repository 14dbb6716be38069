# This suite also runs under ThreadSanitizer, which cannot follow OpenMP: keep its regions out.
residua_add_tests(nary_gcd)
