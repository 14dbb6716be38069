residua_add_baseline(COMPARE_ONLY HEADER pari/pari.h LIBRARIES pari)
