#include <isa-l.h>

#include "baselines/isal/adapters.hpp"

namespace residua::bench::isal {

LibraryBuild describe_build() {
  return {
      .version = std::to_string(ISAL_MAJOR_VERSION) + "." + std::to_string(ISAL_MINOR_VERSION) +
                 "." + std::to_string(ISAL_PATCH_VERSION),
      .vector_instructions = "no",
      .details = "Its matrix inverse is scalar; its vector code serves routines not timed here."};
}

}  // namespace residua::bench::isal
