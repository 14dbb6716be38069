#include "residua/simd/level.hpp"

namespace residua::simd {

/// In place of the library's, which asks the CPU.
Level best_level() {
  return Level::avx512;
}

}  // namespace residua::simd
