#include "residua/simd/generic/eigen/horner.hpp"

#include <cstring>

#include "residua/simd/portable/registers.hpp"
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
    return portable::Registers::add_pair_products(sums, a, b);
  }
};

}  // namespace

HornerKernels HornerKernels::portable() {
  return generic::Horner<Pairs>::table();
}

}  // namespace residua::simd
