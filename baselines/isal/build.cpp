#include <isa-l.h>

#include "baselines/libraries.hpp"

namespace residua::baselines {

LibraryBuild isal_build() {
  return {
      .name = "isal",
      .available = true,
      .version = std::to_string(ISAL_MAJOR_VERSION) + "." + std::to_string(ISAL_MINOR_VERSION) +
                 "." + std::to_string(ISAL_PATCH_VERSION),
      .vector_instructions = "no",
      .details = "Its matrix inverse is scalar; its vector code serves routines not timed here."};
}

}  // namespace residua::baselines
