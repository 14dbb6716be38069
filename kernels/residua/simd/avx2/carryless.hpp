#pragma once

#include <immintrin.h>

#include <cstdint>

#include "residua/simd/generic/poly/binary.hpp"

namespace residua::simd::avx2 {

/// See generic/poly/binary.hpp. `Level` is a type of the level that compiles it.
template <class Level>
struct Carryless {
  static generic::WordPair product(std::uint64_t x, std::uint64_t y) {
    return generic::WordPair(_mm_clmulepi64_si128(_mm_cvtsi64_si128(x), _mm_cvtsi64_si128(y), 0));
  }
};

}  // namespace residua::simd::avx2
