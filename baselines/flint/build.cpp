#include <gmp.h>

#include <flint/flint.h>

#include "baselines/libraries.hpp"

namespace residua::baselines {

LibraryBuild flint_build() {
#ifdef FLINT_HAVE_FFT_SMALL
  const char* vector_instructions = "yes";
#else
  const char* vector_instructions = __FLINT_VERSION < 3 ? "no" : "unknown";
#endif
#if defined(FLINT_USES_BLAS) && FLINT_USES_BLAS
  const char* details = "Built with a BLAS.";
#else
  const char* details = "Built without a BLAS.";
#endif
  return {.name = "flint",
          .available = true,
          .version = FLINT_VERSION,
          .vector_instructions = vector_instructions,
          .details = details};
}

}  // namespace residua::baselines
