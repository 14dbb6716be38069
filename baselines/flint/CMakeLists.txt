residua_add_baseline(HEADER flint/flint.h LIBRARIES flint)
