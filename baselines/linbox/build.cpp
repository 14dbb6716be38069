#include <linbox/config.h>

#include "baselines/compiled_build.hpp"
#include "baselines/linbox/adapters.hpp"

namespace residua::bench::linbox {

LibraryBuild describe_build() {
  LibraryBuild build = compiled_over_openblas(__LINBOX_VERSION);
  build.details += " Its characteristic polynomial is probabilistic.";
  return build;
}

}  // namespace residua::bench::linbox
