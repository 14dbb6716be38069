#include "residua/simd/generic/poly/convolution.hpp"
#include "residua/simd/generic/poly/table.hpp"
#include "residua/simd/portable/lanes50.hpp"

namespace residua::simd {
namespace portable {
namespace {

/// As wide as the vectors that every 64-bit CPU has.
struct PlainRegisters {
  static constexpr std::size_t bytes = 16;
  using U16 = generic::LaneVectorType<std::uint16_t, bytes>::Type;

  static U16 multiply_high(U16 a, U16 b) {
    U16 high = {};
    // As a loop, it is compiled to one instruction.
#pragma GCC unroll 1
    for (std::size_t lane = 0; lane < bytes / 2; ++lane) {
      high[lane] = static_cast<std::uint16_t>(std::uint32_t{a[lane]} * b[lane] >> 16);
    }
    return high;
  }
};

struct StepArithmetic : generic::MontgomeryFactors<Lanes50> {
  void combine(Word* a, const Word* b, const generic::StepFactors<StepArithmetic>& factors) const {
    *a = reduce(Uint128{factors.scale} * *a + Uint128{factors.low} * b[0] +
                Uint128{factors.high} * b[-1]);
  }
};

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
  return generic::poly_kernels<portable::PlainRegisters, portable::Lanes50,
                               generic::convolve<portable::ProductSum>>(
      generic::montgomery_steps<portable::StepArithmetic>);
}

}  // namespace residua::simd
