residua_add_baseline(REQUIRED HEADER NTL/ZZ.h LIBRARIES ntl)
