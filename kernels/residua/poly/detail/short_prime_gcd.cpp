#include "residua/poly/detail/short_prime_gcd.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "residua/core/detail/aligned_vector.hpp"
#include "residua/poly/detail/kronecker.hpp"
#include "residua/poly/detail/normal_form.hpp"
#include "residua/poly/detail/word_divisor.hpp"
#include "residua/simd/active_tuning.hpp"
#include "residua/simd/dispatch.hpp"
#include "residua/simd/poly_kernels.hpp"

namespace residua::detail {
namespace {

using simd::short_prime;
using WordSpan = std::span<const std::int64_t>;

// Longer coefficients seldom come from a GCD that the prime can hold.
constexpr int max_short_input_bits = 30;

// Only at low degrees is the set-up of the modular method, which the test saves, most of the time.
constexpr std::size_t max_coprime_test_terms = 10;
static_assert(max_coprime_test_terms < simd::PolyKernels::block);

// Steps scale the whole dividend, so a long division is faster if the sizes differ more than this.
constexpr std::size_t max_size_ratio = 16;

/// The number of residues without leading zeros.
std::size_t trimmed_size(const std::uint16_t* residues, std::size_t size) {
  while (size > 0 && residues[size - 1] == 0) {
    --size;
  }
  return size;
}

/// These two write the residues, and return their trimmed size.
std::size_t short_residues(WordSpan coefficients, std::uint16_t* residues) {
  constexpr std::uint32_t offset = ((1U << max_short_input_bits) / short_prime + 1) * short_prime;
  std::ranges::transform(coefficients, residues, [](std::int64_t coefficient) {
    return static_cast<std::uint16_t>(static_cast<std::uint32_t>(coefficient + offset) %
                                      short_prime);
  });
  return trimmed_size(residues, coefficients.size());
}

std::size_t short_residues(const IntegerPolynomial& polynomial, std::uint16_t* residues) {
  std::ranges::transform(polynomial.coefficients(), residues, [](const mpz_class& coefficient) {
    constexpr std::uint32_t radix = ~std::uint64_t{0} % short_prime + 1;
    const mpz_srcptr value = coefficient.get_mpz_t();
    std::uint32_t residue = 0;
    for (auto limb = static_cast<mp_size_t>(mpz_size(value)); limb-- > 0;) {
      const auto digit = static_cast<std::uint32_t>(mpz_getlimbn(value, limb) % short_prime);
      residue = (residue * radix + digit) % short_prime;
    }
    return static_cast<std::uint16_t>(sgn(coefficient) < 0 && residue != 0 ? short_prime - residue
                                                                           : residue);
  });
  return trimmed_size(residues, polynomial.coefficients().size());
}

/// Until b is a constant or zero. Requires more zeros below either than the longer one has terms.
void run_short_euclid(simd::RemainderPair<std::uint16_t>& pair) {
  simd::kernels<simd::PolyKernels>().short_euclid(pair, 2, pair.a_size + pair.b_size, short_prime);
}

/// Requires a value that the prime does not divide.
std::uint32_t short_inverse(std::uint32_t value) {
  std::uint32_t power = 1;
  for (std::uint32_t exponent = short_prime - 2; exponent != 0; exponent /= 2) {
    power = exponent % 2 == 0 ? power : power * value % short_prime;
    value = value * value % short_prime;
  }
  return power;
}

/// The GCD modulo the prime with the leading coefficient `leading`, lifted to the least magnitudes.
/// Requires that the prime does not divide the leading coefficients of both u and v.
std::vector<std::int64_t> lifted_short_gcd(WordSpan u, WordSpan v, std::uint32_t leading) {
  constexpr std::size_t margin = simd::PolyKernels::block;
  const std::size_t room = (std::max(u.size(), v.size()) / margin + 1) * margin;
  AlignedVector<std::uint16_t> words(4 * room + margin);
  simd::RemainderPair<std::uint16_t> pair = {&words[room], 0, &words[3 * room], 0};
  pair.a_size = short_residues(u, pair.a);
  pair.b_size = short_residues(v, pair.b);
  run_short_euclid(pair);
  if (pair.b_size == 1) {
    return {leading};
  }
  const std::uint32_t scale = leading * short_inverse(pair.a[pair.a_size - 1]) % short_prime;
  std::vector<std::int64_t> lifted(pair.a_size);
  std::transform(pair.a, pair.a + pair.a_size, lifted.begin(), [scale](std::uint32_t word) {
    constexpr std::uint32_t half = short_prime / 2;
    return std::int64_t{(word * scale + half) % short_prime} - half;
  });
  return lifted;
}

/// Whether g is seen to divide u and v, whose coefficients have at most `length` bits.
bool is_common_short_divisor(WordSpan g, WordSpan u, WordSpan v, int length) {
  std::uint64_t norm = 0;
  std::uint64_t mask = 0;
  for (const std::int64_t coefficient : g) {
    norm += std::abs(coefficient);
    mask |= std::abs(coefficient);
  }
  // The terms of a product add up like a random walk, but the proof takes the worst case.
  const std::size_t least_terms = std::min(u.size(), v.size()) - g.size() + 1;
  const auto excess = static_cast<int>(std::bit_width(g.size()) -
                                       std::bit_width(std::min(least_terms, g.size())) / 2);
  const int bits = std::max(length, static_cast<int>(std::bit_width(mask))) + excess + 3;
  if (bits >= 63) {
    return false;
  }
  const mpz_class divisor = value_at(g, bits);
  return values_prove_division(divisor, std::bit_width(norm), value_at(u, bits), bits) &&
         values_prove_division(divisor, std::bit_width(norm), value_at(v, bits), bits);
}

}  // namespace

std::optional<IntegerPolynomial> short_prime_gcd(const IntegerPolynomial& u,
                                                 const IntegerPolynomial& v) {
  const std::size_t u_size = u.coefficients().size();
  const std::size_t v_size = v.coefficients().size();
  const auto [shorter, longer] = std::minmax(u_size, v_size);
  const auto& tuning = simd::tuning().poly;
  if (longer < tuning.min_short_prime_terms || longer > tuning.max_short_prime_terms ||
      longer > max_size_ratio * shorter || !u.leading().fits_sint_p()) {
    return std::nullopt;
  }
  std::vector<std::int64_t> words(u_size + v_size);
  const WordSpan first(words.data(), u_size);
  const WordSpan second(&words[u_size], v_size);
  const auto length =
      static_cast<int>(std::bit_width(load_words(u, words.data()) | load_words(v, &words[u_size])));
  if (length > max_short_input_bits) {
    return std::nullopt;
  }
  // The prime does not divide this, so no common divisor has a higher degree than the image.
  const auto leading = static_cast<std::uint32_t>(std::gcd(first.back(), second.back()));
  if (leading > short_prime / 2) {
    return std::nullopt;
  }
  std::vector<std::int64_t> g = lifted_short_gcd(first, second, leading);
  const std::int64_t content = remove_content(g);
  if (g.size() > shorter || (g.size() > 1 && !is_common_short_divisor(g, first, second, length))) {
    return std::nullopt;
  }
  return times_common_content(g, content, u, v);
}

std::optional<IntegerPolynomial> coprime_gcd(const IntegerPolynomial& u,
                                             const IntegerPolynomial& v) {
  constexpr std::size_t room = simd::PolyKernels::block;
  if (std::max(u.coefficients().size(), v.coefficients().size()) > max_coprime_test_terms) {
    return std::nullopt;
  }
  alignas(cache_line_bytes) std::array<std::uint16_t, 5 * room> words = {};
  simd::RemainderPair<std::uint16_t> pair = {&words[room], 0, &words[3 * room], 0};
  pair.a_size = short_residues(u, pair.a);
  pair.b_size = short_residues(v, pair.b);
  if (pair.a_size != u.coefficients().size()) {
    return std::nullopt;  // a common factor may have lost its degree
  }
  run_short_euclid(pair);
  if (pair.b_size != 1) {
    return std::nullopt;
  }
  return IntegerPolynomial{common_content(u, v)};
}

}  // namespace residua::detail
