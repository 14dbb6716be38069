#include <fflas-ffpack/config.h>

#include "baselines/fflas/openblas.hpp"

#include "baselines/fflas/adapters.hpp"

namespace residua::bench::fflas {

LibraryBuild describe_build() {
#if defined(__AVX512F__)
  const std::string own_code = "AVX-512";
#elif defined(__AVX2__)
  const std::string own_code = "AVX2";
#else
  const std::string own_code = "any CPU of this architecture";
#endif
  return {.version = __FFLASFFPACK_VERSION,
          .vector_instructions = own_code.starts_with("AVX") ? "yes" : "no",
          .details = "Compiled for " + own_code + ", over " + openblas_get_config() + ".",
          .blas_kernel = openblas_get_corename()};
}

}  // namespace residua::bench::fflas
