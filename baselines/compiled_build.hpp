#pragma once

#include <string>

#include "baselines/openblas.hpp"
#include "residua/bench.hpp"

namespace residua::bench {

/// The build of a library that is all headers and calls OpenBLAS. It is static, because it tells of
/// the flags of the file that includes it.
static LibraryBuild compiled_over_openblas(const char* version) {
#if defined(__AVX512F__)
  const std::string own_code = "AVX-512";
#elif defined(__AVX2__)
  const std::string own_code = "AVX2";
#else
  const std::string own_code = "any CPU of this architecture";
#endif
  return {.version = version,
          .vector_instructions = own_code.starts_with("AVX") ? "yes" : "no",
          .details = "Compiled for " + own_code + ", over " + openblas_get_config() + ".",
          .blas_kernel = openblas_get_corename()};
}

}  // namespace residua::bench
