#include <fflas-ffpack/config.h>

#include "baselines/compiled_build.hpp"
#include "baselines/fflas/adapters.hpp"

namespace residua::bench::fflas {

LibraryBuild describe_build() {
  return compiled_over_openblas(__FFLASFFPACK_VERSION);
}

}  // namespace residua::bench::fflas
