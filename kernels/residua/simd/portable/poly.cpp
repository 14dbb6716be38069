#include "residua/simd/generic/poly/convolution.hpp"

#include "residua/simd/portable/lanes50.hpp"
#include "residua/simd/portable/montgomery.hpp"

namespace residua::simd {
namespace portable {
namespace {

void combine(std::uint64_t* a, std::size_t count, const EuclidFactors& factors,
             const std::uint64_t* b, const Modulus& prime) {
  // Copies, since a store to `a` could change the originals for all that the compiler knows.
  const auto [scale, low, high] = factors;
  const Modulus modulus = prime;
  const std::uint64_t* const shifted = b - 1;
  for (std::size_t i = count; i-- > 0;) {
    a[i] = montgomery_reduce(
        modulus, Uint128{scale} * a[i] + Uint128{low} * b[i] + Uint128{high} * shifted[i]);
  }
}

/// A block of products is below 2^105.
struct ProductSum {
  using Lanes = Lanes50;
  using Reducer = Modulus;

  static ProductSum start(std::size_t /*terms*/) { return {0}; }
  void add_product(std::uint64_t x, std::uint64_t y) { value += Uint128{x} * y; }
  std::uint64_t residue(const Modulus& prime) const { return divide(prime, value).remainder; }

  Uint128 value;
};

}  // namespace
}  // namespace portable

PolyKernels PolyKernels::portable() {
  return generic::poly_kernels<portable::ProductSum>(portable::combine);
}

}  // namespace residua::simd
