#include "residua/poly/detail/word_gcd.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "residua/core/detail/aligned_vector.hpp"
#include "residua/poly/detail/euclid.hpp"
#include "residua/simd/portable/montgomery.hpp"

namespace residua::detail {
namespace {

__extension__ using Int128 = __int128;
using simd::Uint128;

// Beyond this the vector kernels divide faster. The config poly-gcd-degree has points on both
// sides.
constexpr std::size_t max_size = 256;

// Trial division subtracts at most max_size products of 49 and 64 bits from a coefficient, and
// stays below 2^127.
constexpr int max_coefficient_bits = 120;

static_assert(GMP_NUMB_BITS == 64);

Uint128 magnitude(Int128 value) {
  return value < 0 ? -value : value;
}

Uint128 wide_gcd(Uint128 a, Uint128 b) {
  while ((a | b) >> 64 != 0) {
    if (b == 0) {
      return a;
    }
    a = std::exchange(b, a % b);
  }
  return std::gcd(static_cast<std::uint64_t>(a), static_cast<std::uint64_t>(b));
}

/// The GCD of `multiple`, which must not be 0, and all values.
template <class Integer>
std::uint64_t word_content(std::span<const Integer> values, std::uint64_t multiple) {
  for (std::size_t i = 0; i < values.size() && multiple != 1; ++i) {
    multiple = static_cast<std::uint64_t>(wide_gcd(magnitude(values[i]), multiple));
  }
  return multiple;
}

/// An operand in machine words.
class WordPolynomial {
 public:
  /// Returns false if the polynomial does not fit.
  bool load(const IntegerPolynomial& polynomial) {
    size_ = polynomial.coefficients().size();
    if (size_ > max_size) {
      return false;
    }
    for (std::size_t i = 0; i < size_; ++i) {
      const mpz_srcptr value = polynomial[i].get_mpz_t();
      const Uint128 limbs = Uint128{mpz_getlimbn(value, 1)} << 64 | mpz_getlimbn(value, 0);
      if (mpz_size(value) > 2 || limbs >> max_coefficient_bits != 0) {
        return false;
      }
      values_[i] = static_cast<Int128>(mpz_sgn(value) < 0 ? -limbs : limbs);
    }
    return true;
  }

  std::span<const Int128> coefficients() const { return {values_.data(), size_}; }

  /// The image, in this object's memory.
  PaddedPolynomial modulo(const multimod::Field& field) {
    PaddedPolynomial image{&residues_[padding], size_};
    std::fill_n(residues_.begin(), size_ + 2 * padding, 0);
    for (std::size_t i = 0; i < size_; ++i) {
      const Uint128 value = magnitude(values_[i]);
      const std::uint64_t residue = value < field.modulus()
                                        ? static_cast<std::uint64_t>(value)
                                        : modp::detail::wide_remainder(field.constants(), value);
      image.data[i] = values_[i] < 0 ? field.negate(residue) : residue;
    }
    image.trim();
    return image;
  }

 private:
  static constexpr std::size_t padding = PaddedPolynomial::padding;

  alignas(cache_line_bytes) std::array<std::uint64_t, max_size + 2 * padding> residues_;
  std::array<Int128, max_size> values_;
  std::size_t size_ = 0;
};

/// Whether u is g times a polynomial whose coefficients fit a word. Requires deg g <= deg u and a
/// positive leading coefficient of g.
bool divides_in_words(std::span<const std::int64_t> g, std::span<const Int128> u) {
  const std::size_t degree = g.size() - 1;
  const std::size_t quotient_size = u.size() - degree;
  // An exact division is a shift, and a product with the odd part's inverse modulo 2^64.
  const int twos = std::countr_zero(static_cast<std::uint64_t>(g.back()));
  const std::uint64_t inverse = simd::portable::invert_odd_word(g.back() >> twos);
  std::array<std::int64_t, max_size> quotient;
  for (std::size_t i = u.size(); i-- > 0;) {
    Int128 rest = u[i];
    const std::size_t first = i >= degree ? i - degree + 1 : 0;
    for (std::size_t j = std::min(i + 1, quotient_size); j-- > first;) {
      rest -= Int128{quotient[j]} * g[i - j];
    }
    if (i >= degree) {
      const auto term =
          static_cast<std::int64_t>(static_cast<std::uint64_t>(rest >> twos) * inverse);
      quotient[i - degree] = term;
      rest -= Int128{term} * g.back();
    }
    if (rest != 0) {
      return false;
    }
  }
  return true;
}

/// Sets g to the primitive part of the image, read with coefficients from -p/2 to p/2.
void lift_primitive(const PaddedPolynomial& image, std::uint64_t p, std::span<std::int64_t> g) {
  for (std::size_t i = 0; i < g.size(); ++i) {
    g[i] = static_cast<std::int64_t>(image.data[i] - (2 * image.data[i] > p ? p : 0));
  }
  const auto content =
      static_cast<std::int64_t>(word_content<std::int64_t>(g.first(g.size() - 1), g.back()));
  if (content != 1) {
    for (std::int64_t& coefficient : g) {
      coefficient /= content;
    }
  }
}

}  // namespace

std::optional<IntegerPolynomial> word_gcd(const IntegerPolynomial& u, const IntegerPolynomial& v) {
  WordPolynomial first;
  WordPolynomial second;
  if (!first.load(u) || !second.load(v)) {
    return std::nullopt;
  }
  const std::span<const Int128> a = first.coefficients();
  const std::span<const Int128> b = second.coefficients();
  const multimod::Field& field = multimod::prime(0);
  const Uint128 wide_leading = wide_gcd(magnitude(a.back()), magnitude(b.back()));
  if (wide_leading > field.modulus() / 2) {
    return std::nullopt;
  }
  // The prime does not divide this, so no common divisor has a higher degree than the image.
  const auto leading = static_cast<std::uint64_t>(wide_leading);
  const PaddedPolynomial image = euclid(first.modulo(field), second.modulo(field), leading, field);
  if (image.size > std::min(a.size(), b.size())) {
    return std::nullopt;
  }
  std::array<std::int64_t, max_size> words;
  const std::span g(words.data(), image.size);
  lift_primitive(image, field.modulus(), g);
  if (g.size() > 1 && !(divides_in_words(g, a) && divides_in_words(g, b))) {
    return std::nullopt;
  }
  // The common content divides what lift_primitive took out, so this cannot overflow.
  const auto common =
      static_cast<std::int64_t>(word_content(a, word_content(b, leading / g.back())));
  for (std::int64_t& coefficient : g) {
    coefficient *= common;
  }
  return IntegerPolynomial(std::vector<mpz_class>(g.begin(), g.end()));
}

}  // namespace residua::detail
