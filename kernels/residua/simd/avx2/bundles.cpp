#include "residua/simd/avx2/bundle_product.hpp"
#include "residua/simd/avx2/bundle_ring.hpp"
#include "residua/simd/generic/multimod/small_inverse.hpp"

namespace residua::simd {
namespace {

using avx2::BundleRing;

/// A word is the inner product of its four signed 16-bit digits with the powers of 2^16.
void split(const BundleGroup& group, std::uint64_t* words, std::size_t count) {
  const BundleRing ring(group);
  const auto power = [&](int exponent) { return BundleRing::load(group.powers[exponent - 1]); };
  const BundleRing::Pair low = BundleRing::pair(BundleRing::one(), power(1));
  const BundleRing::Pair high = BundleRing::pair(power(2), power(3));
  const __m256i halves = _mm256_set1_epi64x(0x8000'8000'8000);
  for (std::size_t j = 0; j < count; ++j, words += bundle_lanes) {
    const __m256i digits = _mm256_add_epi64(BundleRing::load(words), halves) ^ halves;
    const __m256i first =
        _mm256_add_epi32(_mm256_madd_epi16(_mm256_shuffle_epi32(digits, 0x00), low.halves[0]),
                         _mm256_madd_epi16(_mm256_shuffle_epi32(digits, 0x55), high.halves[0]));
    const __m256i second =
        _mm256_add_epi32(_mm256_madd_epi16(_mm256_shuffle_epi32(digits, 0xaa), low.halves[1]),
                         _mm256_madd_epi16(_mm256_shuffle_epi32(digits, 0xff), high.halves[1]));
    BundleRing::store(words, ring.reduce(first, second));
  }
}

/// Chinese remaindering, first of two primes and then of two pairs. Each stage ends below twice
/// its modulus, and Shoup's product before them is within 0.6 p.
void merge(const BundleGroup& group, std::uint64_t* words, std::size_t count) {
  const __m256i primes = BundleRing::load(group.primes);
  const __m256i inverses = BundleRing::load(group.inverses);
  const __m256i inverse_quotients = BundleRing::load(group.inverse_quotients);
  const __m256i partners = _mm256_slli_epi32(primes, 16) | _mm256_srli_epi32(primes, 16);
  const __m256i pairs = _mm256_madd_epi16(primes, _mm256_srli_epi32(primes, 16));
  const __m256i upper_pairs = _mm256_srli_epi64(pairs, 32);
  const __m256i bundles = _mm256_mul_epu32(pairs, upper_pairs);
  for (std::size_t j = 0; j < count; ++j, words += bundle_lanes) {
    const __m256i residues = BundleRing::load(words);
    const __m256i quotients = _mm256_mulhrs_epi16(residues, inverse_quotients);
    __m256i scaled = _mm256_sub_epi16(_mm256_mullo_epi16(residues, inverses),
                                      _mm256_mullo_epi16(quotients, primes));
    scaled = _mm256_min_epu16(scaled, _mm256_add_epi16(scaled, primes));
    __m256i parts = _mm256_madd_epi16(scaled, partners);
    parts = _mm256_min_epu32(parts, _mm256_sub_epi32(parts, pairs));
    const __m256i sum = _mm256_mul_epu32(parts, upper_pairs) +
                        _mm256_mul_epu32(_mm256_srli_epi64(parts, 32), pairs);
    BundleRing::store(words, sum - _mm256_andnot_si256(_mm256_cmpgt_epi64(bundles, sum), bundles));
  }
}

void invert_negated(const BundleGroup& group, LaneOperand<std::uint64_t> a, std::size_t size,
                    std::uint64_t* determinant) {
  split(group, determinant, 1);
  generic::invert_small_negated(BundleRing(group), a, size, determinant);
  const __m256i residues = BundleRing::load(determinant);
  const __m256i zeros = _mm256_cmpeq_epi16(residues, __m256i{});
  BundleRing::store(determinant, residues & _mm256_cmpeq_epi64(zeros, __m256i{}));
  merge(group, determinant, 1);
}

}  // namespace

constinit const BundleKernels BundleKernels::avx2 = {
    .split = simd::split,
    .merge = simd::merge,
    .multiply = simd::avx2::BundleMultiplier::multiply,
    .invert_negated = simd::invert_negated};

}  // namespace residua::simd
