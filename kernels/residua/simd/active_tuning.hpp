#pragma once

#include <algorithm>
#include <array>

#include "residua/simd/avx2/tuning.hpp"
#include "residua/simd/avx512/tuning.hpp"
#include "residua/simd/level.hpp"
#include "residua/simd/portable/tuning.hpp"

namespace residua::simd {

/// In the order of Level.
inline constexpr std::array tunings = {portable_tuning, avx2_tuning, avx512_tuning};

/// That of the active level.
inline const Tuning& tuning() {
  static const Tuning& active = tunings[static_cast<std::size_t>(active_level())];
  return active;
}

/// The greatest `size(tuning)` of any level, for the length of an array.
template <class Size>
constexpr std::size_t at_any_level(Size size) {
  return size(std::ranges::max(tunings, {}, size));
}

}  // namespace residua::simd
