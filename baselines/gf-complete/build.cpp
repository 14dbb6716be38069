extern "C" {
#include <gf_complete.h>
}

#include "baselines/gf-complete/adapters.hpp"

namespace residua::bench::gf_complete {

LibraryBuild describe_build() {
  // A field that demands vector code cannot be set up without it.
  gf_t field;
  const bool has_vectors = gf_init_hard(&field, 16, GF_MULT_SPLIT_TABLE, GF_REGION_SIMD,
                                        GF_DIVIDE_DEFAULT, 0, 16, 4, nullptr, nullptr) != 0;
  if (has_vectors) {
    gf_free(&field, 0);
  }
  return {.version = "unknown",
          .vector_instructions = has_vectors ? "yes" : "no",
          .details = std::string(has_vectors ? "With 128-bit vectors, the widest that it supports."
                                             : "Without vector code.") +
                     " GF-Complete does not tell its version."};
}

}  // namespace residua::bench::gf_complete
