#pragma once

#include <cstddef>
#include <cstdint>

namespace residua::simd::portable {

/// The compiler's own vectors, which become SSE2 or NEON. See avx512::Registers for the members.
struct Registers {
  static constexpr std::size_t bytes = 16;

  using I32 = std::int32_t __attribute__((vector_size(bytes)));

  static I32 add_pair_products(I32 sum, I32 a, I32 b) {
#if defined(__SSE2__)
    // Part of every x86-64 CPU, but no compiler finds it in the formula below.
    using I16 = std::int16_t __attribute__((vector_size(bytes)));
    return sum + __builtin_ia32_pmaddwd128(I16(a), I16(b));
#else
    using U32 = std::uint32_t __attribute__((vector_size(bytes)));
    const auto low = [](I32 pairs) { return I32(U32(pairs) << 16) >> 16; };
    return sum + low(a) * low(b) + (a >> 16) * (b >> 16);
#endif
  }
};

}  // namespace residua::simd::portable
