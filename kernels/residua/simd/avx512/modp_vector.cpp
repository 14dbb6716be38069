#include "residua/simd/avx512/lanes50.hpp"
#include "residua/simd/avx512/registers.hpp"
#include "residua/simd/generic/residue_kernels.hpp"

namespace residua::simd {
namespace avx512 {
namespace {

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
  return generic::residue_kernels<avx512::Registers, avx512::WideLanes, Word>();
}

template ResidueKernels<std::uint8_t> ResidueKernels<std::uint8_t>::avx512();
template ResidueKernels<std::uint16_t> ResidueKernels<std::uint16_t>::avx512();
template ResidueKernels<std::uint32_t> ResidueKernels<std::uint32_t>::avx512();
template ResidueKernels<std::uint64_t> ResidueKernels<std::uint64_t>::avx512();

}  // namespace residua::simd
