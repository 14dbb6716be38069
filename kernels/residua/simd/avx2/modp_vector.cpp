#include "residua/simd/avx2/lanes50.hpp"
#include "residua/simd/avx2/registers.hpp"
#include "residua/simd/generic/modp/residue_kernels.hpp"

namespace residua::simd {
namespace avx2 {
namespace {

/// Scales 32-bit residues with a quotient from doubles. It is nearly always exact, and Montgomery's
/// method takes over where it may not be.
struct Lanes32 : generic::NarrowLanes<Registers, std::uint32_t> {
  struct Multiplier {
    NarrowLanes::Multiplier exact;
    Vector value;
    __m256d fraction;
    __m256d offset;
  };

  /// The fraction is an odd multiple of 2^-53, and above a / p by less than 2^-51. So 2^52 times
  /// it ends in 1/2, which turns the rounding in `multiply` into rounding down.
  static Multiplier multiplier(Word a, const Modulus& prime) {
    const double ratio = static_cast<double>(a) / static_cast<Word>(prime.p);
    const std::int64_t odd = (static_cast<std::int64_t>(ratio * 0x1p53) + 2) | 1;
    const std::int64_t offset = (std::int64_t{3} << 51) - (odd + 1) / 2;
    return {NarrowLanes::multiplier(a, prime), generic::splat<Registers, Word>(a),
            _mm256_set1_pd(static_cast<double>(odd) * 0x1p-53),
            _mm256_set1_pd(static_cast<double>(offset))};
  }

  /// A quotient that is too large by 1 leaves a remainder from -2^13 to -1.
  static Vector multiply(Vector x, const Multiplier& a, Moduli p) {
    const __m256i exponent = _mm256_set1_epi32(0x43300000);
    const __m256 first = quotients(_mm256_unpacklo_epi32(__m256i(x), exponent), a);
    const __m256 second = quotients(_mm256_unpackhi_epi32(__m256i(x), exponent), a);
    const Vector rest = x * a.value - Vector(_mm256_shuffle_ps(first, second, 0b10'00'10'00)) * p;
    if (_mm256_movemask_ps(__m256(U16(rest) == 0xffff)) != 0) [[unlikely]] {
      return NarrowLanes::multiply(x, a.exact, p);
    }
    return rest;
  }

  /// From the doubles 2^52 + x, and in the low halves of the lanes.
  static __m256 quotients(__m256i raised, const Multiplier& a) {
    return __m256(_mm256_fmadd_pd(__m256d(raised), a.fraction, a.offset));
  }
};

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
  return generic::residue_kernels<avx2::Registers, avx2::Lanes32, avx2::WideLanes, Word>();
}

template ResidueKernels<std::uint8_t> ResidueKernels<std::uint8_t>::avx2();
template ResidueKernels<std::uint16_t> ResidueKernels<std::uint16_t>::avx2();
template ResidueKernels<std::uint32_t> ResidueKernels<std::uint32_t>::avx2();
template ResidueKernels<std::uint64_t> ResidueKernels<std::uint64_t>::avx2();

}  // namespace residua::simd
