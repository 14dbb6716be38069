#include "residua/simd/avx2/carryless.hpp"
#include "residua/simd/avx512/lanes50.hpp"
#include "residua/simd/avx512/registers.hpp"
#include "residua/simd/generic/poly/convolution.hpp"
#include "residua/simd/generic/poly/exact_butterflies.hpp"
#include "residua/simd/generic/poly/table.hpp"
#include "residua/simd/generic/poly/wide_primes.hpp"

namespace residua::simd {
namespace avx512 {
namespace {

/// Reduces sums that have been cut into three digits of 49 bits. If the prime is shorter than
/// that, the digits are not residues, but the sums stay below 2^50 and one more product ends them.
class DigitReducer {
 public:
  static constexpr int digit_bits = 49;
  static constexpr std::uint64_t digit_mask = (std::uint64_t{1} << digit_bits) - 1;

  explicit DigitReducer(const Modulus& prime)
      : moduli_(Lanes50::moduli(prime)),
        is_short_(prime.p <= digit_mask),
        base_(multiplier(is_short_ ? (digit_mask + 1) % prime.p : digit_mask + 1)),
        one_(multiplier(1)) {}

  __m512i operator()(__m512i high, __m512i middle, __m512i low) const {
    const __m512i sum = append(append(high, middle), low);
    return is_short_ ? Lanes50::multiply(sum, one_, moduli_) : sum;
  }

 private:
  Lanes50::Multiplier multiplier(std::uint64_t residue) const {
    return Lanes50::prepare(Lanes50::broadcast(residue), moduli_);
  }

  __m512i append(__m512i value, __m512i digit) const {
    return Lanes50::add(Lanes50::multiply(value, base_, moduli_), digit, moduli_);
  }

  Lanes50::Moduli moduli_;
  bool is_short_;
  Lanes50::Multiplier base_;
  Lanes50::Multiplier one_;
};

// A product of two residues of this many bits has no high part.
constexpr int half_word_prime_bits = 26;

/// The sum is high * 2^52 + low. A block of products keeps `high` below 2^53 and `low` below 2^57.
template <bool HasHighParts>
struct ProductSum {
  using Lanes = Lanes50;
  using Reducer = DigitReducer;
  static constexpr int radix_bits = 52;

  static ProductSum start(std::size_t /*terms*/) {
    return {_mm512_setzero_si512(), _mm512_setzero_si512()};
  }

  void add_product(__m512i x, __m512i y) {
    low = _mm512_madd52lo_epu64(low, x, y);
    if constexpr (HasHighParts) {
      high = _mm512_madd52hi_epu64(high, x, y);
    }
  }

  __m512i residue(const Reducer& reducer) const {
    const __m512i mask = Lanes::broadcast(Reducer::digit_mask);
    const __m512i upper = _mm512_add_epi64(_mm512_slli_epi64(high, 52 - Reducer::digit_bits),
                                           _mm512_srli_epi64(low, Reducer::digit_bits));
    return reducer(_mm512_srli_epi64(upper, Reducer::digit_bits), _mm512_and_si512(upper, mask),
                   _mm512_and_si512(low, mask));
  }

  /// Montgomery's reduction by 2^52. Four products give a residue, and eight a number below 2 p.
  __m512i over_radix(const Modulus& prime) const {
    const __m512i zero = _mm512_setzero_si512();
    const __m512i p = Lanes::broadcast(prime.p);
    const __m512i multiple = _mm512_madd52lo_epu64(zero, low, Lanes::broadcast(prime.montgomery));
    const __m512i difference = _mm512_sub_epi64(_mm512_add_epi64(high, _mm512_srli_epi64(low, 52)),
                                                _mm512_madd52hi_epu64(zero, multiple, p));
    return _mm512_min_epu64(difference, _mm512_add_epi64(difference, p));
  }

  __m512i high;
  __m512i low;
};

/// One reduction serves all three products.
struct StepArithmetic : generic::MontgomeryFactors<Lanes50> {
  void combine(Word* a, const Word* b, const generic::StepFactors<StepArithmetic>& factors) const {
    const __m512i current = Lanes50::load(b);
    const __m512i shifted = _mm512_alignr_epi64(current, Lanes50::load(b - width), width - 1);
    auto sum = ProductSum<true>::start(3);
    sum.add_product(Lanes50::load(a), Lanes50::broadcast(factors.scale));
    sum.add_product(shifted, Lanes50::broadcast(factors.high));
    sum.add_product(current, Lanes50::broadcast(factors.low));
    Lanes50::store(a, sum.over_radix(prime));
  }
};

void euclid_steps(RemainderPair<std::uint64_t>& pair, std::size_t least_size,
                  const Modulus& prime) {
  const auto kernel = prime.p >> tuned_prime_bits == 0 ? generic::montgomery_steps<StepArithmetic>
                                                       : generic::wide_euclid_steps<Registers>;
  kernel(pair, least_size, prime);
}

void convolve(std::uint64_t* sums, std::size_t count, const std::uint64_t* factors,
              std::size_t terms, const std::uint64_t* b, const Modulus& prime) {
  const auto kernel = prime.p >> half_word_prime_bits == 0 ? generic::convolve<ProductSum<false>>
                      : prime.p >> tuned_prime_bits == 0   ? generic::convolve<ProductSum<true>>
                                                           : generic::wide_convolve<Registers>;
  kernel(sums, count, factors, terms, b, prime);
}

}  // namespace
}  // namespace avx512

PolyKernels PolyKernels::avx512() {
  return generic::poly_kernels<avx512::Registers,
                               generic::ExactButterflies<avx512::ProductSum<true>>,
                               avx2::Carryless<avx512::Registers>>(avx512::euclid_steps,
                                                                   avx512::convolve);
}

}  // namespace residua::simd
