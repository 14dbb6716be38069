#include "residua/poly/detail/word_divides.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdlib>
#include <vector>

#include "residua/poly/detail/euclid.hpp"
#include "residua/poly/detail/word_divisor.hpp"
#include "residua/simd/dispatch.hpp"
#include "residua/simd/portable/montgomery.hpp"

namespace residua::detail {
namespace {

// Numbers of this many bits are below half of any prime.
constexpr int half_prime_bits = 48;

// A coefficient of g q - u is the sum of t + 1 <= 2^s numbers, each below 2^b. It is rounded at
// most 4 2^s times, by at most 2^(b + s - 53) each, so the error is below 2^48 for b + 2 s up to
// this.
constexpr int max_rounded_bits = half_prime_bits + 53 - 3;

int word_bits(std::span<const std::int64_t> words) {
  std::uint64_t mask = 0;
  for (const std::int64_t word : words) {
    mask |= std::abs(word);
  }
  return static_cast<int>(std::bit_width(mask));
}

/// The s above, for a dividend of `size` terms.
int sum_bits(std::span<const std::int64_t> g, std::size_t size) {
  return static_cast<int>(std::bit_width(std::min(g.size(), size - g.size() + 1)));
}

/// Rounds once, and is faster than a cast. Requires a value below 2^104 in magnitude.
double rounded(Int128 value) {
  const auto high = static_cast<std::int64_t>(value >> 52);
  const auto low = static_cast<std::int64_t>(value & ((std::int64_t{1} << 52) - 1));
  return static_cast<double>(high) * 0x1p52 + static_cast<double>(low);
}

/// Whether each coefficient of g q - u, in floating point, is below 2^half_prime_bits.
bool is_near_product(std::span<const std::int64_t> g, std::span<const std::int64_t> q,
                     std::span<const Int128> u) {
  constexpr std::size_t zeros = PaddedPolynomial::padding;
  std::vector<double> memory(u.size() + g.size() + q.size() + 3 * zeros);
  double* const sums = memory.data();
  double* const padded = sums + u.size() + 2 * zeros;
  double* const factors = padded + q.size() + zeros;
  std::ranges::transform(u, sums, rounded);
  const auto exact = [](std::int64_t word) { return static_cast<double>(word); };
  std::ranges::transform(q, padded, exact);
  std::ranges::transform(g, factors, exact);
  // In pieces, so that those of a sparse g which are zero can be left out.
  constexpr std::size_t piece = 128;
  for (std::size_t first = 0; first < g.size(); first += piece) {
    const std::size_t terms = std::min(piece, g.size() - first);
    if (word_bits(g.subspan(first, terms)) != 0) {
      simd::kernels<simd::PolyKernels>().subtract_rounded_product(sums + first, factors + first,
                                                                  terms, padded, q.size());
    }
  }
  constexpr auto limit = static_cast<double>(std::int64_t{1} << half_prime_bits);
  return std::all_of(sums, sums + u.size(), [](double sum) { return std::abs(sum) < limit; });
}

}  // namespace

bool long_division_proves(std::span<const std::int64_t> g, const WordPolynomial& u) {
  // A coefficient loses fewer than 2^9 products below 2^112, and so stays below 2^127.
  static_assert(max_word_division_terms < 512);
  const std::size_t degree = g.size() - 1;
  const std::size_t quotient_size = u.coefficients.size() - degree;
  const ExactDivisor leading(g.back());
  std::array<std::int64_t, max_word_division_terms> quotient;
  for (std::size_t i = u.coefficients.size(); i-- > 0;) {
    Int128 rest = u.coefficients[i];
    const std::size_t first = i >= degree ? i - degree + 1 : 0;
    for (std::size_t j = std::min(i + 1, quotient_size); j-- > first;) {
      rest -= Int128{quotient[j]} * g[i - j];
    }
    if (i >= degree) {
      quotient[i - degree] = leading.quotient(rest);
      rest -= Int128{quotient[i - degree]} * g.back();
    }
    if (rest != 0) {
      return false;
    }
  }
  return true;
}

bool one_prime_proves(std::span<const std::int64_t> g, const WordPolynomial& u) {
  const multimod::Field& field = multimod::prime(0);
  const std::uint64_t p = field.modulus();
  ResiduePolynomial divisor(g.size());
  // Over 2^64, like the dividend.
  std::ranges::transform(g, divisor.data, [prime = field.constants()](std::int64_t word) {
    return simd::portable::montgomery_reduce(prime, 2 * prime.p + word);
  });
  ResiduePolynomial rest(u.coefficients.size());
  u.reduce(field, rest.data);
  std::vector<std::uint64_t> residues(rest.size - g.size() + 1);
  divide(rest, divisor, field, residues.data());
  std::vector<std::int64_t> q(residues.size());
  std::ranges::transform(residues, q.begin(),
                         [p](std::uint64_t word) { return balanced(word, p); });
  const int term_bits = std::max(u.bits, word_bits(g) + word_bits(q));
  const int count_bits = sum_bits(g, u.coefficients.size());
  if (rest.size != 0 || term_bits + 2 * count_bits > max_rounded_bits) {
    return false;
  }
  return term_bits + count_bits <= half_prime_bits + 1 || is_near_product(g, q, u.coefficients);
}

bool suits_one_prime(std::span<const std::int64_t> g, std::size_t size, int bits) {
  return bits + 1 + 2 * sum_bits(g, size) <= max_rounded_bits &&
         bits - word_bits(g) < half_prime_bits;
}

}  // namespace residua::detail
