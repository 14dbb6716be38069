residua_add_baseline(HEADER isa-l/erasure_code.h LIBRARIES isal)
