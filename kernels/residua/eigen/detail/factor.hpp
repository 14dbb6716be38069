#pragma once

#include <cstddef>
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

/// Those of the characteristic polynomial of a square matrix.
std::vector<Factor> characteristic_factors(const IntegerMatrix& a, const Context& context);

}  // namespace residua::detail
