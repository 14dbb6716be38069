#pragma once

#include <string_view>

namespace residua::simd {

/// The instruction sets that there are kernels for. Each includes those before it.
enum class Level {
  portable,
  avx2,    ///< with FMA, BMI2 and PCLMUL
  avx512,  ///< with IFMA, VNNI, VBMI, GFNI and VPCLMULQDQ
};

/// The highest level that this CPU has.
Level best_level();

/// The level in use, fixed at the first call: the one that the environment variable RESIDUA_ISA
/// names, or else the best. Throws InvalidInput if that is no level or one that the CPU lacks,
/// as does every function of the library that needs a kernel.
Level active_level();

std::string_view level_name(Level level);

/// The level of that name. Throws InvalidInput if there is none.
Level parse_level(std::string_view name);

}  // namespace residua::simd
