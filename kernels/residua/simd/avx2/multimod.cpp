#include "residua/simd/generic/multimod/table.hpp"

#include "residua/simd/avx2/lanes50.hpp"
#include "residua/simd/avx2/tuning.hpp"
#include "residua/simd/bundle_kernels.hpp"

namespace residua::simd {
namespace {

/// A fused multiply-add onto 2^103 rounds a product to a multiple of 2^51, and a second one gives
/// the rest, of either sign. Each has a fixed exponent, so its bits can be summed as an integer.
struct Wide : avx2::Lanes50 {
  using Words [[gnu::vector_size(32)]] = std::uint64_t;
  static constexpr auto sizes = avx2_tuning.multimod;
  static constexpr generic::Tile product_tile = {1, 4};
  static constexpr generic::Tile crt_tile = {2, 2};
  static constexpr std::uint64_t tag = __builtin_bit_cast(std::uint64_t, 0x1p52);
  static constexpr double high_offset = 0x1p103;
  static constexpr double low_offset = 0x1.8p52;

  /// low + high * 2^51, but for the bits of one offset for each product.
  struct Sum {
    Words low;
    Words high;

    Sum operator+(const Sum& other) const { return {low + other.low, high + other.high}; }
  };

  static Vector from_words(Words words) { return from_integers(reinterpret_cast<__m256i>(words)); }
  static Words to_words(Vector value) { return reinterpret_cast<Words>(to_integers(value)); }
  static Vector in_register(Vector value) { return value; }
  static Words short_product(Words a, Words b) {
    return reinterpret_cast<Words>(
        _mm256_mul_epu32(reinterpret_cast<__m256i>(a), reinterpret_cast<__m256i>(b)));
  }

  static void add_product(Sum& sum, Vector a, Vector b) {
    const __m256d high = _mm256_fmadd_pd(a, b, _mm256_set1_pd(high_offset));
    const __m256d low = _mm256_fmadd_pd(a, b, _mm256_set1_pd(high_offset + low_offset) - high);
    sum.low += reinterpret_cast<Words>(low);
    sum.high += reinterpret_cast<Words>(high);
  }
  static void add_words(Sum& sum, Words words) { sum.low += words; }

  static generic::Split<Wide> split(const Sum& sum, std::size_t products) {
    // Keeps the low part positive, for want of an arithmetic shift.
    constexpr std::uint64_t borrowed = std::uint64_t{1} << 62;
    const Words low =
        sum.low + (borrowed - products * __builtin_bit_cast(std::uint64_t, low_offset));
    const Words high = sum.high - products * __builtin_bit_cast(std::uint64_t, high_offset);
    return {low & digit_mask,
            (high << (51 - digit_bits)) + (low >> digit_bits) - (borrowed >> digit_bits)};
  }
};

}  // namespace

MultimodKernels MultimodKernels::avx2() {
  MultimodKernels kernels = generic::multimod_kernels<Wide>();
  kernels.bundles = &BundleKernels::avx2;
  return kernels;
}

}  // namespace residua::simd
