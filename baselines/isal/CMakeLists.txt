residua_add_baseline(COMPARE_ONLY HEADER isa-l/erasure_code.h LIBRARIES isal)
