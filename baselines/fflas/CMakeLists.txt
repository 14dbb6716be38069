residua_add_baseline(HEADER fflas-ffpack/fflas/fflas.h LIBRARIES givaro openblas)

# FFLAS-FFPACK is all headers and picks its vector code when it is compiled. Its threads are those
# of OpenBLAS, and Debian's build warns if it meets OpenMP.
target_compile_options(residua_baseline_fflas PRIVATE
                       $<$<BOOL:${RESIDUA_NATIVE_BASELINES}>:-march=native>)
set_source_files_properties(modp.cpp PROPERTIES COMPILE_OPTIONS -fno-openmp)
