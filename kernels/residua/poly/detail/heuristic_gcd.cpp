#include "residua/poly/detail/heuristic_gcd.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <span>
#include <utility>
#include <vector>

#include "residua/core/detail/content.hpp"
#include "residua/multimod/bounds.hpp"
#include "residua/poly/detail/kronecker.hpp"
#include "residua/poly/detail/normal_form.hpp"
#include "residua/poly/detail/word_divisor.hpp"
#include "residua/poly/detail/word_polynomial.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::detail {
namespace {

using simd::Uint128;

// A value in words stays below 2 to this power, and its digits have 4 to 60 bits.
constexpr unsigned max_value_bits = 126;
constexpr unsigned max_digit_bits = 60;
constexpr unsigned max_digits = max_value_bits / 4;

// Room in a digit for its sign, for the proof, and for a factor that the cofactors' values have in
// common by chance. Words have less to spare.
constexpr unsigned least_spare_bits = 3;
constexpr unsigned word_spare_bits = 4;
constexpr unsigned spare_bits = 8;

using Digits = std::array<std::int64_t, max_digits + 1>;

/// The magnitude of the value at 2^bits.
Uint128 word_value(const Digits& digits, std::size_t size, unsigned bits) {
  const std::uint64_t point = std::uint64_t{1} << bits;
  Int128 value = 0;
  for (std::size_t i = size; i-- > 0;) {
    value = value * point + digits[i];
  }
  return magnitude(value);
}

/// Returns how many digits the value has.
std::size_t word_digits(Uint128 value, unsigned bits, Digits& digits) {
  const std::int64_t half = std::int64_t{1} << (bits - 1);
  std::size_t size = 0;
  for (; value != 0; value >>= bits % 64) {
    value += half;
    digits[size++] = static_cast<std::int64_t>(value & (2 * half - 1)) - half;
  }
  return size;
}

/// Whether two quotients by g(z), of at most `size` digits, prove that g divides their dividends.
bool are_short_quotients(Uint128 first, Uint128 second, std::size_t size,
                         std::span<const std::int64_t> g, unsigned bits) {
  std::uint64_t norm = 0;
  for (const std::int64_t coefficient : g) {
    norm += std::abs(coefficient);
  }
  const std::uint64_t half = std::uint64_t{1} << (bits - 1);
  const std::uint64_t limit = half >> std::bit_width(norm - 1);
  Uint128 ones = 0;
  for (std::size_t i = 0; i < size; ++i) {
    ones = ones << bits % 64 | 1;
  }
  // The offset takes digits from -limit on to those from 0 to 2 limit - 1.
  const Uint128 offset = ones * limit;
  return limit != 0 && (((first + offset) | (second + offset)) & ~(2 * offset - ones)) == 0;
}

}  // namespace

std::optional<IntegerPolynomial> word_heuristic_gcd(const IntegerPolynomial& u,
                                                    const IntegerPolynomial& v) {
  const std::size_t size = std::max(u.coefficients().size(), v.coefficients().size());
  if (size > max_digits) {
    return std::nullopt;
  }
  Digits first;
  Digits second;
  const auto length = static_cast<unsigned>(
      std::bit_width(load_words(u, first.data()) | load_words(v, second.data())));
  const unsigned bits = std::min(
      {length + word_spare_bits, max_digit_bits, max_value_bits / static_cast<unsigned>(size)});
  if (bits < length + least_spare_bits) {
    return std::nullopt;
  }
  const Uint128 u_value = word_value(first, u.coefficients().size(), bits);
  const Uint128 v_value = word_value(second, v.coefficients().size(), bits);
  const Uint128 common = wide_gcd(u_value, v_value);
  Digits digits;
  const std::span g(digits.data(), word_digits(common, bits, digits));
  const std::int64_t content = remove_content(g);
  const Uint128 g_value = content == 1 ? common : common / content;
  if (g.size() > 1 && !are_short_quotients(u_value / g_value, v_value / g_value, size, g, bits)) {
    return std::nullopt;
  }
  return times_common_content(g, content, u, v);
}

std::optional<IntegerPolynomial> heuristic_gcd(const IntegerPolynomial& u,
                                               const IntegerPolynomial& v) {
  const std::size_t size = std::max(u.coefficients().size(), v.coefficients().size());
  const std::size_t most_bits = simd::tuning().poly.max_heuristic_bits / size;
  if (most_bits <= spare_bits) {
    return std::nullopt;
  }
  const std::size_t bits =
      std::max(multimod::max_bits(u.coefficients()), multimod::max_bits(v.coefficients())) +
      spare_bits;
  if (bits > most_bits) {
    return std::nullopt;
  }
  mpz_class u_value = value_at(u.coefficients(), bits);
  mpz_class v_value = value_at(v.coefficients(), bits);
  mpz_class g_value = gcd(u_value, v_value);
  std::vector<mpz_class> g = balanced_digits(g_value, bits);
  const mpz_class multiple = content(g);
  if (multiple != 1) {
    divide_exactly(g, multiple);
    divide_exactly({&g_value, 1}, multiple);
  }
  const std::size_t norm_bits = multimod::max_bits(g) + std::bit_width(g.size());
  if (g.size() > 1 && !(values_prove_division(g_value, norm_bits, std::move(u_value), bits) &&
                        values_prove_division(g_value, norm_bits, std::move(v_value), bits))) {
    return std::nullopt;
  }
  return scaled(std::move(g), common_content(u, v, multiple));
}

}  // namespace residua::detail
