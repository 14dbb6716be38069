#include "baselines/iml/adapters.hpp"
#include "baselines/openblas.hpp"

namespace residua::bench::iml {

LibraryBuild describe_build() {
  return {
      .version = "unknown",
      .vector_instructions = "yes",
      .details = std::string("Over ") + openblas_get_config() + ". IML does not tell its version.",
      .blas_kernel = openblas_get_corename()};
}

}  // namespace residua::bench::iml
