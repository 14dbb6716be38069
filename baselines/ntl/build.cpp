#include <NTL/tools.h>
#include <NTL/version.h>

#include "baselines/ntl/adapters.hpp"

namespace residua::bench::ntl {

LibraryBuild describe_build() {
  std::string found;
#ifdef NTL_HAVE_AVX
  found += " AVX";
#endif
#ifdef NTL_HAVE_AVX2
  found += " AVX2";
#endif
#ifdef NTL_HAVE_AVX512F
  found += " AVX-512";
#endif
#ifdef NTL_HAVE_PCLMUL
  found += " PCLMUL";
#endif
  return {.version = NTL_VERSION,
          .vector_instructions = found.empty() ? "no" : "yes",
          .details =
              (found.empty() ? "Built without AVX and PCLMUL" : "Built with" + found) +
              ". Its inverse, determinant and characteristic polynomial over Z are probabilistic."};
}

}  // namespace residua::bench::ntl
