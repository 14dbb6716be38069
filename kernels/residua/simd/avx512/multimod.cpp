#include "residua/simd/generic/multimod/table.hpp"

#include "residua/simd/avx512/assembly.hpp"
#include "residua/simd/avx512/lanes50.hpp"
#include "residua/simd/avx512/tuning.hpp"

namespace residua::simd {
namespace {

struct Wide : avx512::Lanes50 {
  using Words [[gnu::vector_size(64)]] = std::uint64_t;
  static constexpr auto sizes = avx512_tuning.multimod;
  static constexpr generic::Tile product_tile = {2, 4};
  static constexpr generic::Tile crt_tile = {4, 2};
  static constexpr std::uint64_t tag = 0;

  /// low + high * 2^52
  struct Sum {
    __m512i low;
    __m512i high;

    Sum operator+(const Sum& other) const { return {low + other.low, high + other.high}; }
  };

  static Vector from_words(Words words) { return reinterpret_cast<Vector>(words); }
  static Words to_words(Vector value) { return reinterpret_cast<Words>(value); }
  static Vector in_register(Vector value) { return avx512::in_register(value); }
  static Words short_product(Words a, Words b) {
    return to_words(_mm512_mul_epu32(from_words(a), from_words(b)));
  }

  static void add_product(Sum& sum, Vector a, Vector b) {
    sum.low = _mm512_madd52lo_epu64(sum.low, a, b);
    sum.high = _mm512_madd52hi_epu64(sum.high, a, b);
  }
  static void add_words(Sum& sum, Words words) { sum.low += from_words(words); }
  static generic::Split<Wide> split(const Sum& sum, std::size_t /*products*/) {
    const Words low = to_words(sum.low);
    return {low & digit_mask, (to_words(sum.high) << (52 - digit_bits)) + (low >> digit_bits)};
  }
};

}  // namespace

MultimodKernels MultimodKernels::avx512() {
  return generic::multimod_kernels<Wide>();
}

}  // namespace residua::simd
