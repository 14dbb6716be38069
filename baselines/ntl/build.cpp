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
  std::string details = found.empty() ? "Built without AVX and PCLMUL" : "Built with" + found;
#ifndef NTL_THREAD_BOOST
  details += ". It has no thread pool, so it runs on one thread at every point";
#endif
  details += ". Its inverse, determinant and characteristic polynomial over Z are probabilistic.";
  return {.version = NTL_VERSION,
          .vector_instructions = found.empty() ? "no" : "yes",
          .details = details};
}

}  // namespace residua::bench::ntl
