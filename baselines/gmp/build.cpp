#include <gmp.h>

#include "baselines/gmp/adapters.hpp"

namespace residua::bench::gmp {

LibraryBuild describe_build() {
  return {.version = gmp_version,
          .vector_instructions = "no",
          .details = "Scalar assembly for multiplication; compiled with " __GMP_CFLAGS "."};
}

}  // namespace residua::bench::gmp
