#pragma once

// OpenBLAS declares these in its cblas.h, which clashes with FFLAS-FFPACK's own declarations.
extern "C" {
char* openblas_get_config();
char* openblas_get_corename();
void openblas_set_num_threads(int threads);
}
