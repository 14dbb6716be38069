#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "residua/core/context.hpp"
#include "residua/core/polynomial.hpp"
#include "residua/core/rational_matrix.hpp"

namespace residua::detail {

struct Factor {
  IntegerPolynomial polynomial;
  std::size_t multiplicity = 1;
};

/// The irreducible factors of a monic polynomial, which are monic too, in any order.
std::vector<Factor> factor(const IntegerPolynomial& monic, int threads = 1);

/// The same by Zassenhaus's method with one large prime and no lifting, if the degree is low and
/// the factors' coefficients must fit a word. Requires a positive degree.
std::optional<std::vector<Factor>> word_factor(const IntegerPolynomial& monic);

/// Those of the characteristic polynomial of a square matrix.
std::vector<Factor> characteristic_factors(const IntegerMatrix& a, const Context& context);

}  // namespace residua::detail
