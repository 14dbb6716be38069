#include "residua/simd/avx512/lanes50.hpp"
#include "residua/simd/avx512/registers.hpp"
#include "residua/simd/generic/modp/residue_kernels.hpp"

namespace residua::simd {
namespace avx512 {
namespace {

/// Scales 32-bit residues on IFMA. The fractional part of x a / p, times p, is the remainder
/// itself, so no correction follows.
struct Lanes32 : generic::NarrowLanes<Registers, std::uint32_t> {
  /// a / p to 72 bits: the first 52, and the next 20 at the top of 52.
  struct Multiplier {
    __m512i head;
    __m512i tail;
    __m512i p;
  };

  static Multiplier multiplier(Word a, const Modulus& prime) {
    const std::uint64_t first = (std::uint64_t{a} << 32) / prime.p;
    const std::uint64_t rest = (std::uint64_t{a} << 32) % prime.p;
    const std::uint64_t second = (rest << 20) / prime.p;
    const std::uint64_t third = ((rest << 20) % prime.p << 20) / prime.p;
    return {_mm512_set1_epi64(first << 20 | second), _mm512_set1_epi64(third << 32),
            _mm512_set1_epi64(prime.p)};
  }

  static Vector multiply(Vector x, const Multiplier& a, Moduli /*p*/) {
    const __m512i even = product(__m512i(U64(x) & 0xffffffff), a);
    const __m512i odd = product(__m512i(U64(x) >> 32), a);
    return Vector(_mm512_mask_shuffle_epi32(even, 0xaaaa, odd, _MM_PERM_CCAA));
  }

  /// In units of 2^-52, the fraction falls short by at most 2^12 + 1. With 2^13 added it is too
  /// large, but by far less than 1 / p.
  static __m512i product(__m512i x, const Multiplier& a) {
    const __m512i low = _mm512_madd52hi_epu64(_mm512_set1_epi64(1 << 13), x, a.tail);
    return _mm512_madd52hi_epu64(__m512i{}, _mm512_madd52lo_epu64(low, x, a.head), a.p);
  }
};

struct WideLanes : Lanes50 {
  static Uint128 dot(const Modulus& /*prime*/, const Word* x, const Word* y, std::size_t size) {
    __m512i low = {};
    __m512i high = {};
    // Products start from 0 and are added afterwards, as an addition has the shorter latency.
    generic::in_runs<width>(size, [&](std::size_t i, std::size_t count) {
      const __m512i a = load(x + i, count);
      const __m512i b = load(y + i, count);
      low = _mm512_add_epi64(low, _mm512_madd52lo_epu64(__m512i{}, a, b));
      high = _mm512_add_epi64(high, _mm512_madd52hi_epu64(__m512i{}, a, b));
    });
    return generic::sum_of_lanes<Registers, Word>(Registers::U64(low)) +
           (generic::sum_of_lanes<Registers, Word>(Registers::U64(high)) << 52);
  }
};

}  // namespace
}  // namespace avx512

template <class Word>
ResidueKernels<Word> ResidueKernels<Word>::avx512() {
  return generic::residue_kernels<avx512::Registers, avx512::Lanes32, avx512::WideLanes, Word>();
}

template ResidueKernels<std::uint8_t> ResidueKernels<std::uint8_t>::avx512();
template ResidueKernels<std::uint16_t> ResidueKernels<std::uint16_t>::avx512();
template ResidueKernels<std::uint32_t> ResidueKernels<std::uint32_t>::avx512();
template ResidueKernels<std::uint64_t> ResidueKernels<std::uint64_t>::avx512();

}  // namespace residua::simd
