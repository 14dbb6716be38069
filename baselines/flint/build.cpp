#include <gmp.h>

#include <flint/flint.h>

#include "baselines/flint/adapters.hpp"

namespace residua::bench::flint {

LibraryBuild describe_build() {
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
  return {.version = FLINT_VERSION, .vector_instructions = vector_instructions, .details = details};
}

}  // namespace residua::bench::flint
