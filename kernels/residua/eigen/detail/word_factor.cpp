#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <utility>

#include "residua/core/detail/integer_vector.hpp"
#include "residua/eigen/detail/factor.hpp"
#include "residua/eigen/detail/short_polynomial.hpp"
#include "residua/multimod/bounds.hpp"

namespace residua::detail {
namespace {

/// The least prime above 2^bits is 2^bits + excess. Its few set bits make powers cheap.
struct PrimeAbove {
  int bits;
  int excess;
};

constexpr std::array<PrimeAbove, 13> word_primes = {{{10, 7},
                                                     {14, 27},
                                                     {18, 3},
                                                     {22, 15},
                                                     {26, 15},
                                                     {30, 3},
                                                     {34, 25},
                                                     {38, 7},
                                                     {42, 15},
                                                     {46, 15},
                                                     {50, 55},
                                                     {54, 159},
                                                     {58, 69}}};

/// A bound on the coefficients of a monic factor of degree d, up to half the degree. They are at
/// most (1 + r)^d with Fujiwara's bound r on the roots, and 2^d times the norm by Mignotte's.
double factor_bits(const IntegerPolynomial& monic) {
  const std::size_t degree = monic.degree();
  double root_bits = 0;
  for (std::size_t i = 1; i <= degree; ++i) {
    const auto bits = static_cast<double>(mpz_sizeinbase(monic[degree - i].get_mpz_t(), 2));
    root_bits = std::max(root_bits, 1 + bits / i);
  }
  const std::size_t half = degree / 2;
  return std::min(half * std::log2(1 + std::exp2(root_bits)),
                  half + multimod::max_bits(monic.coefficients()) + std::log2(degree + 1) / 2);
}

/// Replaces f by f / monic, if that is a polynomial.
bool try_divide(IntegerVector& f, const IntegerVector& monic) {
  const std::size_t degree = monic.size() - 1;
  IntegerVector rest = f;
  for (std::size_t top = rest.size(); top-- > degree;) {
    for (std::size_t j = 0; j < degree; ++j) {
      mpz_submul(rest[top - degree + j].get_mpz_t(), rest[top].get_mpz_t(), monic[j].get_mpz_t());
    }
  }
  if (!is_zero(std::span(rest).first(degree))) {
    return false;
  }
  rest.erase(rest.begin(), rest.begin() + degree);
  f = std::move(rest);
  return true;
}

/// Each factor over Z is a product of factors modulo the prime, and the prime is large enough to
/// show its coefficients. Since products are tried by rising degree, those that divide are
/// irreducible.
class Recombination {
 public:
  Recombination(const IntegerPolynomial& monic, std::uint64_t prime)
      : field_(prime, modp::detail::KnownPrime{}), rest_(monic.coefficients()) {
    ShortPolynomial image = {.size = rest_.size()};
    std::ranges::transform(rest_, image.terms.begin(),
                           [&](const mpz_class& c) { return mpz_fdiv_ui(c.get_mpz_t(), prime); });
    pieces_ = low_factors(field_, image);
  }

  std::vector<Factor> factors() && {
    for (std::size_t degree = 1; 2 * degree < rest_.size();) {
      degree += search(0, degree, 0, 1) ? 0 : 1;
    }
    record(std::move(rest_));
    return std::move(found_);
  }

 private:
  long balanced(std::uint64_t residue) const {
    return static_cast<long>(residue - (residue > field_.modulus() / 2 ? field_.modulus() : 0));
  }

  /// Adds pieces from `first` on, of `missing` degrees in all, to those `chosen`, whose product has
  /// this constant term. Returns whether that gave a factor.
  bool search(std::size_t first, std::size_t missing, unsigned chosen, std::uint64_t constant) {
    if (missing == 0) {
      return mpz_divisible_ui_p(rest_[0].get_mpz_t(), std::labs(balanced(constant))) != 0 &&
             try_product(chosen);
    }
    for (std::size_t i = first; i < pieces_.size() && pieces_[i].size <= missing + 1; ++i) {
      if ((used_ >> i & 1) == 0 && search(i + 1, missing + 1 - pieces_[i].size, chosen | 1U << i,
                                          field_.multiply(constant, pieces_[i].terms[0]))) {
        return true;
      }
    }
    return false;
  }

  bool try_product(unsigned chosen) {
    ShortPolynomial product = {1, {1}};
    for (std::size_t i = 0; i < pieces_.size(); ++i) {
      if ((chosen >> i & 1) != 0) {
        product = product_of(field_, product, pieces_[i]);
      }
    }
    IntegerVector candidate(product.size);
    for (std::size_t i = 0; i < product.size; ++i) {
      candidate[i] = balanced(product.terms[i]);
    }
    if (!try_divide(rest_, candidate)) {
      return false;
    }
    used_ |= chosen;
    record(std::move(candidate));
    return true;
  }

  void record(IntegerVector coefficients) {
    IntegerPolynomial f(std::move(coefficients));
    const auto known = std::ranges::find(found_, f, &Factor::polynomial);
    if (known == found_.end()) {
      found_.push_back({std::move(f), 1});
    } else {
      ++known->multiplicity;
    }
  }

  WordField field_;
  IntegerVector rest_;
  std::vector<ShortPolynomial> pieces_;
  unsigned used_ = 0;
  std::vector<Factor> found_;
};

}  // namespace

std::optional<std::vector<Factor>> word_factor(const IntegerPolynomial& monic) {
  if (std::cmp_greater(monic.degree(), ShortPolynomial::max_degree)) {
    return std::nullopt;
  }
  // One bit is for the sign, and a little more for rounding.
  const double needed = factor_bits(monic) + 1.01;
  for (const auto [bits, excess] : word_primes) {
    if (bits >= needed) {
      return Recombination(monic, (std::uint64_t{1} << bits) + excess).factors();
    }
  }
  return std::nullopt;
}

}  // namespace residua::detail
