#include "residua/simd/avx2/lanes50.hpp"
#include "residua/simd/avx2/registers.hpp"
#include "residua/simd/generic/modp/residue_kernels.hpp"

namespace residua::simd {
namespace avx2 {
namespace {

struct WideLanes : Lanes50 {
  /// In digits of 25 bits, so that a term adds less than 2^51 to a lane.
  static Uint128 dot(const Modulus& /*prime*/, const Word* x, const Word* y, std::size_t size) {
    using R = Registers;
    constexpr Word digit = (Word{1} << 25) - 1;
    R::U64 low = {};
    R::U64 middle = {};
    R::U64 high = {};
    generic::in_runs<width>(size, [&](std::size_t i, std::size_t count) {
      const R::U64 a = R::load<Word>(x + i, count);
      const R::U64 b = R::load<Word>(y + i, count);
      low += R::multiply_halves(a & digit, b & digit);
      middle += R::multiply_halves(a & digit, b >> 25) + R::multiply_halves(a >> 25, b & digit);
      high += R::multiply_halves(a >> 25, b >> 25);
    });
    return generic::sum_of_lanes<R, Word>(low) + (generic::sum_of_lanes<R, Word>(middle) << 25) +
           (generic::sum_of_lanes<R, Word>(high) << 50);
  }
};

}  // namespace
}  // namespace avx2

template <class Word>
ResidueKernels<Word> ResidueKernels<Word>::avx2() {
  using Lanes32 = generic::NarrowLanes<avx2::Registers, std::uint32_t>;
  return generic::residue_kernels<avx2::Registers, Lanes32, avx2::WideLanes, Word>();
}

template ResidueKernels<std::uint8_t> ResidueKernels<std::uint8_t>::avx2();
template ResidueKernels<std::uint16_t> ResidueKernels<std::uint16_t>::avx2();
template ResidueKernels<std::uint32_t> ResidueKernels<std::uint32_t>::avx2();
template ResidueKernels<std::uint64_t> ResidueKernels<std::uint64_t>::avx2();

}  // namespace residua::simd
