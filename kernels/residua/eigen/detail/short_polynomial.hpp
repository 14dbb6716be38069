#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "residua/modp/field.hpp"

/// Polynomials of low degree modulo an odd prime below 2^59, which leaves room to add 32 products
/// before a reduction.
namespace residua::detail {

using WordField = modp::PrimeField<std::uint64_t>;

struct ShortPolynomial {
  static constexpr std::size_t max_degree = 16;

  /// The number of coefficients, of which the last is not 0.
  std::size_t size = 0;
  /// From the constant term up. Those beyond `size` are 0.
  std::array<std::uint64_t, max_degree + 1> terms = {};
};

/// Requires factors that are not 0, and a product of at most max_degree.
ShortPolynomial product_of(const WordField& field, const ShortPolynomial& f,
                           const ShortPolynomial& g);

/// The monic irreducible factors of at most half the degree of a monic polynomial, each as often as
/// it divides, by rising degree. Cantor and Zassenhaus, Mathematics of Computation 36 (1981).
std::vector<ShortPolynomial> low_factors(const WordField& field, const ShortPolynomial& monic);

}  // namespace residua::detail
