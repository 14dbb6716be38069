#include <NTL/tools.h>
#include <NTL/version.h>

#include "baselines/libraries.hpp"

namespace residua::baselines {

LibraryBuild ntl_build() {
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
  return {.name = "ntl",
          .available = true,
          .version = NTL_VERSION,
          .vector_instructions = found.empty() ? "no" : "yes",
          .details = (found.empty() ? "Built without AVX and PCLMUL; a native build is faster"
                                    : "Built with" + found) +
                     ". Its inverse and characteristic polynomial over Z are probabilistic."};
}

}  // namespace residua::baselines
