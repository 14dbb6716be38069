#include <immintrin.h>

#include <cstdint>

#include "residua/simd/generic/gf2n/bits.hpp"
#include "residua/simd/generic/gf2n/four_russians.hpp"

namespace residua::simd::avx2 {
namespace {

struct Bits {
  using Vector = std::uint64_t __attribute__((vector_size(32)));

  static Vector having_bit(Vector words, std::uint64_t bit) { return Vector((words & bit) == bit); }

  static std::uint64_t pack(const std::uint8_t* from) {
    const auto half = [&](int i) -> std::uint64_t {
      const __m256i bytes = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(from) + i);
      return static_cast<std::uint32_t>(_mm256_movemask_epi8(_mm256_slli_epi16(bytes, 7)));
    };
    return half(0) | half(1) << 32;
  }

  static void unpack(std::uint64_t word, std::uint8_t* to) {
    constexpr std::int64_t each_byte = 0x0101010101010101;
    const __m256i own_bit = _mm256_set1_epi64x(0x8040201008040201);
    for (int i = 0; i < 2; ++i) {
      const __m256i own_byte = _mm256_setr_epi64x(0, each_byte, 2 * each_byte, 3 * each_byte) |
                               _mm256_set1_epi64x(4 * each_byte * i);
      const __m256i bits = _mm256_shuffle_epi8(_mm256_set1_epi64x(word), own_byte) & own_bit;
      _mm256_storeu_si256(reinterpret_cast<__m256i*>(to) + i,
                          _mm256_min_epu8(bits, _mm256_set1_epi8(1)));
    }
  }
};

}  // namespace
}  // namespace residua::simd::avx2

namespace residua::simd {

gf2n::BitKernels gf2n::BitKernels::avx2() {
  return BitKernelTable<avx2::Bits>::make(FourRussians<avx2::Bits>::multiply_add);
}

}  // namespace residua::simd
