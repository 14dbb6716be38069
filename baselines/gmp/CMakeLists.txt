residua_add_baseline(REQUIRED HEADER gmpxx.h LIBRARIES gmpxx gmp)
