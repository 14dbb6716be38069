#include <gmp.h>

#include <flint/flint.h>

#include "baselines/flint/adapters.hpp"
#include "baselines/openblas.hpp"

// FLINT may use another BLAS, or none.
#pragma weak openblas_get_config
#pragma weak openblas_get_corename

namespace residua::bench::flint {

LibraryBuild describe_build() {
#ifdef FLINT_HAVE_FFT_SMALL
  const char* vector_instructions = "yes";
#else
  const char* vector_instructions = __FLINT_VERSION < 3 ? "no" : "unknown";
#endif
#if defined(FLINT_USES_BLAS) && FLINT_USES_BLAS
  LibraryBuild build{.details = "Built with a BLAS."};
  if (openblas_get_config != nullptr && openblas_get_corename != nullptr) {
    build.details += std::string(" That is ") + openblas_get_config() + ".";
    build.blas_kernel = openblas_get_corename();
  }
#else
  LibraryBuild build{.details = "Built without a BLAS."};
#endif
  build.version = FLINT_VERSION;
  build.vector_instructions = vector_instructions;
  return build;
}

}  // namespace residua::bench::flint
