#include "residua/poly/detail/word_gcd.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>

#include "residua/core/detail/aligned_vector.hpp"
#include "residua/poly/detail/euclid.hpp"
#include "residua/poly/detail/word_polynomial.hpp"

namespace residua::detail {
namespace {

using simd::Uint128;
using Candidate = std::array<std::int64_t, WordPolynomial::max_size>;

// A value of a polynomial stays below 2 to this power.
constexpr int max_value_bits = 126;

// Room in a digit for a factor that the cofactors' values have in common by chance.
constexpr int spare_digit_bits = 3;

/// The magnitude of the value at 2^bits.
Uint128 evaluate(const WordPolynomial& polynomial, int bits) {
  Int128 value = 0;
  for (std::size_t i = polynomial.size(); i-- > 0;) {
    value = value * (std::int64_t{1} << bits) + polynomial.coefficients()[i];
  }
  return magnitude(value);
}

/// The heuristic of Char, Geddes and Gonnet: the digits of gcd(u(z), v(z)), from -z/2 to z/2, where
/// z/2 exceeds all coefficients. If their primitive part divides u and v, it is the GCD: a further
/// factor's value would exceed z/2, and yet divide the digits.
std::optional<IntegerPolynomial> gcd_from_values(const WordPolynomial& u, const WordPolynomial& v) {
  const Uint128 mask = u.mask() | v.mask();
  if (mask >> (WordPolynomial::max_divisor_bits - spare_digit_bits) != 0) {
    return std::nullopt;
  }
  const int least_bits = 65 - std::countl_zero(static_cast<std::uint64_t>(mask));
  const int bits = std::min(least_bits + spare_digit_bits,
                            max_value_bits / static_cast<int>(std::max(u.size(), v.size())));
  if (bits < least_bits) {
    return std::nullopt;
  }
  const std::int64_t half = std::int64_t{1} << (bits - 1);
  Candidate digits;
  std::size_t size = 0;
  for (Uint128 rest = wide_gcd(evaluate(u, bits), evaluate(v, bits)); rest != 0; rest >>= bits) {
    rest += half;
    digits[size++] = static_cast<std::int64_t>(rest & (2 * half - 1)) - half;
  }
  return common_divisor({digits.data(), size}, u, v);
}

/// A WordPolynomial modulo a prime.
class WordImage : public PaddedPolynomial {
 public:
  WordImage(const WordPolynomial& polynomial, const multimod::Field& field)
      : PaddedPolynomial{nullptr, polynomial.size()} {
    data = &words_[padding];
    std::fill_n(words_.begin(), size + 2 * padding, 0);
    std::ranges::transform(polynomial.coefficients(), data, [&field](Int128 value) {
      const Uint128 absolute = magnitude(value);
      const std::uint64_t residue = absolute < field.modulus()
                                        ? static_cast<std::uint64_t>(absolute)
                                        : modp::detail::wide_remainder(field.constants(), absolute);
      return value < 0 ? field.negate(residue) : residue;
    });
    trim();
  }
  WordImage(const WordImage&) = delete;
  WordImage& operator=(const WordImage&) = delete;

 private:
  alignas(
      cache_line_bytes) std::array<std::uint64_t, WordPolynomial::max_size + 2 * padding> words_;
};

/// The prime does not divide the GCD of the leading coefficients, so no common divisor has a higher
/// degree than the image.
std::optional<IntegerPolynomial> gcd_from_one_prime(const WordPolynomial& u,
                                                    const WordPolynomial& v) {
  const multimod::Field& field = multimod::prime(0);
  const std::uint64_t p = field.modulus();
  const Uint128 leading =
      wide_gcd(magnitude(u.coefficients().back()), magnitude(v.coefficients().back()));
  if (leading > p / 2) {
    return std::nullopt;
  }
  WordImage first(u, field);
  WordImage second(v, field);
  const PaddedPolynomial image = euclid(first, second, static_cast<std::uint64_t>(leading), field);
  Candidate lifted;
  std::ranges::transform(image.residues(), lifted.begin(), [p](std::uint64_t residue) {
    return static_cast<std::int64_t>(residue - (2 * residue > p ? p : 0));
  });
  return common_divisor({lifted.data(), image.size}, u, v);
}

}  // namespace

std::optional<IntegerPolynomial> word_gcd(const IntegerPolynomial& u, const IntegerPolynomial& v) {
  WordPolynomial first;
  WordPolynomial second;
  if (!first.load(u) || !second.load(v)) {
    return std::nullopt;
  }
  if (auto found = gcd_from_values(first, second)) {
    return found;
  }
  return gcd_from_one_prime(first, second);
}

}  // namespace residua::detail
