# LinBox is all headers, over FFLAS-FFPACK, and factors polynomials with NTL.
residua_add_baseline(NATIVE COMPARE_ONLY HEADER linbox/linbox-config.h LIBRARIES givaro openblas
                     COMPARE_SOURCES calls.cpp integer_matrix.cpp)
target_compile_definitions(residua_baseline_linbox PRIVATE DISABLE_COMMENTATOR)
target_include_directories(residua_baseline_linbox SYSTEM PRIVATE
                           $<TARGET_PROPERTY:residua::ntl,INTERFACE_INCLUDE_DIRECTORIES>)

# Version 1.7.0 is not valid C++20, and Clang finds errors in templates that nothing instantiates.
set_property(SOURCE calls.cpp PROPERTY COMPILE_OPTIONS -fno-openmp -std=gnu++17
             $<$<CXX_COMPILER_ID:Clang>:-fdelayed-template-parsing>)
