#pragma once

#include <cstdint>
#include <iterator>
#include <vector>

#include "experiments/harness/workload.hpp"
#include "residua/core/polynomial.hpp"
#include "residua/core/rational_matrix.hpp"
#include "residua/eigen/eigen.hpp"

/// The least change to each kind of answer: the lowest bit of one number. See Trial::damage.
namespace residua::bench {

template <class Range>
auto& item_for(Damage where, Range& items) {
  return where == Damage::first ? *items.begin() : *std::prev(items.end());
}

inline void damage(std::uint64_t& number, Damage /*where*/) {
  number ^= 1;
}

/// A vector or a matrix of integers. Requires one.
template <class Range>
void damage(Range& numbers, Damage where) {
  item_for(where, numbers) ^= 1;
}

inline void damage(IntegerPolynomial& polynomial, Damage where) {
  std::vector<mpz_class> coefficients = polynomial.coefficients();
  coefficients.resize(coefficients.empty() ? 1 : coefficients.size());
  damage(coefficients, where);
  polynomial = IntegerPolynomial(std::move(coefficients));
}

inline void damage(RationalMatrix& matrix, Damage where) {
  IntegerMatrix numerators = matrix.numerators();
  damage(numerators, where);
  matrix = RationalMatrix(std::move(numerators), matrix.denominator());
}

inline void damage(std::vector<Eigenspace>& spaces, Damage where) {
  damage(item_for(where, item_for(where, item_for(where, spaces).basis)), where);
}

}  // namespace residua::bench
