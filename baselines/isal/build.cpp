#include <isa-l.h>

#include "baselines/libraries.hpp"

namespace residua::baselines {

LibraryBuild isal_build() {
  return {.name = "isal",
          .available = true,
          .version = std::to_string(ISAL_MAJOR_VERSION) + "." + std::to_string(ISAL_MINOR_VERSION) +
                     "." + std::to_string(ISAL_PATCH_VERSION),
          .vector_instructions = "yes",
          .details = "Picks vector code at run time for encoding; its matrix inverse is scalar."};
}

}  // namespace residua::baselines
