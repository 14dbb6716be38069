residua_add_baseline(COMPARE_ONLY HEADER gf_complete.h LIBRARIES gf_complete)
