#include "residua/eigen/detail/short_polynomial.hpp"

#include <algorithm>
#include <bit>
#include <random>
#include <utility>

namespace residua::detail {
namespace {

using simd::Uint128;

/// Coefficients that await their reduction.
using WideTerms = std::array<Uint128, 2 * ShortPolynomial::max_degree>;

std::uint64_t narrow(const WordField& field, Uint128 sum) {
  return modp::detail::divide(field.constants(), sum).remainder;
}

void trim(ShortPolynomial& f) {
  while (f.size > 0 && f.terms[f.size - 1] == 0) {
    --f.size;
  }
}

ShortPolynomial narrow(const WordField& field, const Uint128* sums, std::size_t size) {
  ShortPolynomial f = {.size = size};
  std::transform(sums, sums + size, f.terms.begin(),
                 [&](Uint128 sum) { return narrow(field, sum); });
  trim(f);
  return f;
}

/// Returns the number of terms.
std::size_t convolve(const ShortPolynomial& f, const ShortPolynomial& g, WideTerms& sums) {
  const std::size_t size = f.size == 0 || g.size == 0 ? 0 : f.size + g.size - 1;
  for (std::size_t k = 0; k < size; ++k) {
    Uint128 sum = 0;
    for (std::size_t i = k < g.size ? 0 : k + 1 - g.size; i < std::min(k + 1, f.size); ++i) {
      sum += Uint128{f.terms[i]} * g.terms[k - i];
    }
    sums[k] = sum;
  }
  return size;
}

/// Returns the remainder, and leaves the quotient in the terms from the divisor's degree on.
ShortPolynomial divide_wide(const WordField& field, WideTerms& sums, std::size_t size,
                            const ShortPolynomial& monic) {
  const std::size_t degree = monic.size - 1;
  for (std::size_t top = size; top-- > degree;) {
    const std::uint64_t negated = field.modulus() - narrow(field, sums[top]);
    for (std::size_t j = degree; j-- > 0;) {
      sums[top - degree + j] += Uint128{negated} * monic.terms[j];
    }
  }
  return narrow(field, sums.data(), std::min(size, degree));
}

ShortPolynomial quotient_of(const WordField& field, const ShortPolynomial& f,
                            const ShortPolynomial& monic) {
  WideTerms sums;
  std::ranges::copy(f.terms, sums.begin());
  divide_wide(field, sums, f.size, monic);
  return narrow(field, &sums[monic.size - 1], f.size + 1 - monic.size);
}

ShortPolynomial product_modulo(const WordField& field, const ShortPolynomial& f,
                               const ShortPolynomial& g, const ShortPolynomial& monic) {
  WideTerms sums;
  return divide_wide(field, sums, convolve(f, g, sums), monic);
}

ShortPolynomial power_modulo(const WordField& field, const ShortPolynomial& base,
                             std::uint64_t exponent, const ShortPolynomial& monic) {
  ShortPolynomial power = {1, {1}};
  for (std::uint64_t bit = std::bit_floor(exponent); bit != 0; bit /= 2) {
    power = product_modulo(field, power, power, monic);
    if ((exponent & bit) != 0) {
      power = product_modulo(field, power, base, monic);
    }
  }
  return power;
}

/// f - x^power
ShortPolynomial minus_power(const WordField& field, ShortPolynomial f, std::size_t power) {
  f.terms[power] = field.subtract(f.terms[power], 1);
  f.size = std::max(f.size, power + 1);
  trim(f);
  return f;
}

/// The steps scale both polynomials, which is faster than an inversion. Requires that f is not 0.
ShortPolynomial monic_gcd(const WordField& field, ShortPolynomial f, ShortPolynomial g) {
  for (; g.size > 0; std::swap(f, g)) {
    if (g.size == 1) {
      return {1, {1}};
    }
    for (; f.size >= g.size; trim(f)) {
      const std::size_t shift = f.size - g.size;
      const std::uint64_t negated = field.negate(f.terms[f.size - 1]);
      for (std::size_t i = 0; i < f.size; ++i) {
        const Uint128 multiple = i < shift ? 0 : Uint128{negated} * g.terms[i - shift];
        f.terms[i] = narrow(field, Uint128{f.terms[i]} * g.terms[g.size - 1] + multiple);
      }
    }
  }
  return product_of(field, f, {1, {field.inverse(f.terms[f.size - 1])}});
}

class ModularFactoring {
 public:
  ModularFactoring(const WordField& field, const ShortPolynomial& monic) : field_(field) {
    powers_.reserve(monic.size);
    powers_.push_back({1, {1}});
    powers_.push_back(power_modulo(field, {2, {0, 1}}, field.modulus(), monic));
    while (powers_.size() + 1 < monic.size) {
      powers_.push_back(product_modulo(field, powers_.back(), powers_[1], monic));
    }
  }

  /// f^p modulo the polynomial, plus the addend.
  ShortPolynomial frobenius(const ShortPolynomial& f, const ShortPolynomial& addend = {}) const {
    WideTerms sums;
    for (std::size_t i = 0; i < powers_.size(); ++i) {
      sums[i] = addend.terms[i];
      for (std::size_t j = 0; j < f.size; ++j) {
        sums[i] += Uint128{f.terms[j]} * powers_[j].terms[i];
      }
    }
    return narrow(field_, sums.data(), powers_.size());
  }

  /// Appends the factors of a product of different ones of this degree. Modulo each of them, the
  /// trace of a random polynomial is a constant, and it is a square for about half of them.
  void split(const ShortPolynomial& f, std::size_t degree, std::vector<ShortPolynomial>& factors) {
    while (f.size > degree + 1) {
      ShortPolynomial random = {.size = 2 * degree};
      std::generate_n(random.terms.begin(), random.size, [&] { return field_.reduce(random_()); });
      trim(random);
      ShortPolynomial trace = random;
      for (std::size_t i = 1; i < degree; ++i) {
        trace = frobenius(trace, random);
      }
      const ShortPolynomial sign = power_modulo(field_, trace, field_.modulus() / 2, f);
      const ShortPolynomial part = monic_gcd(field_, f, minus_power(field_, sign, 0));
      if (part.size > 1 && part.size < f.size) {
        split(part, degree, factors);
        split(quotient_of(field_, f, part), degree, factors);
        return;
      }
    }
    factors.push_back(f);
  }

 private:
  const WordField& field_;
  /// x^(jp) modulo the polynomial, for each j below its degree.
  std::vector<ShortPolynomial> powers_;
  std::minstd_rand random_;
};

}  // namespace

ShortPolynomial product_of(const WordField& field, const ShortPolynomial& f,
                           const ShortPolynomial& g) {
  WideTerms sums;
  return narrow(field, sums.data(), convolve(f, g, sums));
}

// The factors of degree d divide x^(p^d) - x.
std::vector<ShortPolynomial> low_factors(const WordField& field, const ShortPolynomial& monic) {
  ModularFactoring factoring(field, monic);
  std::vector<ShortPolynomial> factors;
  factors.reserve(monic.size);
  ShortPolynomial rest = monic;
  ShortPolynomial power = {2, {0, 1}};
  for (std::size_t degree = 1; 2 * degree < rest.size; ++degree) {
    power = factoring.frobenius(power);
    ShortPolynomial common = minus_power(field, power, 1);
    // Further rounds find repeated factors.
    while ((common = monic_gcd(field, rest, common)).size > 1) {
      factoring.split(common, degree, factors);
      rest = quotient_of(field, rest, common);
    }
  }
  if (rest.size > 1 && 2 * (rest.size - 1) < monic.size) {
    factors.push_back(rest);
  }
  return factors;
}

}  // namespace residua::detail
