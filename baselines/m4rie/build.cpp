#include <m4ri/m4ri_config.h>

#include "baselines/m4rie/adapters.hpp"

namespace residua::bench::m4rie {

LibraryBuild describe_build() {
  const bool sse2 = __M4RI_HAVE_SSE2 != 0;
  return {.version = RESIDUA_M4RIE_VERSION,
          .vector_instructions = sse2 ? "yes" : "no",
          .details = sse2 ? "Over M4RI with SSE2, the widest that it supports."
                          : "Over M4RI without SSE2."};
}

}  // namespace residua::bench::m4rie
