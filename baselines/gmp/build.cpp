#include <gmp.h>

#include "baselines/libraries.hpp"

namespace residua::baselines {

LibraryBuild gmp_build() {
  return {.name = "gmp",
          .available = true,
          .version = gmp_version,
          .vector_instructions = "no",
          .details = "Scalar assembly for multiplication; compiled with " __GMP_CFLAGS "."};
}

}  // namespace residua::baselines
