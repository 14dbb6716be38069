set(ffpack ffpack.cpp ffpack_echelon.cpp ffpack_polynomials.cpp)

# FFLAS-FFPACK is all headers and picks its vector code when it is compiled.
residua_add_baseline(NATIVE HEADER fflas-ffpack/fflas/fflas.h LIBRARIES givaro openblas
                     COMPARE_SOURCES ${ffpack})

# Its threads are those of OpenBLAS, and Debian's build warns if it meets OpenMP.
set_source_files_properties(modp.cpp ${ffpack} PROPERTIES COMPILE_OPTIONS -fno-openmp)
