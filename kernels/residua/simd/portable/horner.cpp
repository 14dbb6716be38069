#include "residua/simd/generic/eigen/horner.hpp"

#include <cstring>

#include "residua/simd/portable/tuning.hpp"

namespace residua::simd {
namespace {

/// On the compiler's own vectors, which become SSE2 or NEON.
struct Pairs {
  using Vector = std::int32_t __attribute__((vector_size(16)));
  static constexpr std::size_t width = 4;
  static constexpr std::size_t tile_digits = portable_tuning.eigen.tile_digits;

  static Vector load(const std::int16_t* pairs) {
    Vector result;
    std::memcpy(&result, pairs, sizeof result);
    return result;
  }
  static void store(std::int32_t* out, Vector sums) { std::memcpy(out, &sums, sizeof sums); }
  static Vector broadcast(const std::int16_t* pair) {
    std::int32_t both = 0;
    std::memcpy(&both, pair, sizeof both);
    return Vector{both, both, both, both};
  }
  static Vector add_products(Vector sums, Vector a, Vector b) {
#if defined(__SSE2__)
    // Part of every x86-64 CPU, but no compiler finds it in the formula below.
    using Digits = std::int16_t __attribute__((vector_size(16)));
    return sums + __builtin_ia32_pmaddwd128(Digits(a), Digits(b));
#else
    using Unsigned = std::uint32_t __attribute__((vector_size(16)));
    const auto low = [](Vector pairs) { return Vector(Unsigned(pairs) << 16) >> 16; };
    return sums + low(a) * low(b) + (a >> 16) * (b >> 16);
#endif
  }
};

}  // namespace

HornerKernels HornerKernels::portable() {
  return generic::Horner<Pairs>::table();
}

}  // namespace residua::simd
