#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "residua/eigen/detail/horner_step.hpp"
#include "residua/eigen/eigen.hpp"

namespace residua::detail {

/// Whether the last row of a Horner sequence, f(a) u, is 0. With u other than 0, that proves the
/// other rows to be an eigenvector. Tajima, Ohara and Terui, equation 7.
inline bool proves_eigenvector(const IntegerMatrix& sequence) {
  return is_zero(row_of(sequence, sequence.rows() - 1));
}

/// The chain of a / denominator that a chain of a gives, in normal form. Each of its `length`
/// vectors has `degree` rows, the coefficients of the powers of the eigenvalue from the highest
/// down. Further rows must be 0.
JordanChain to_chain(IntegerMatrix rows, std::size_t degree, std::size_t length,
                     const mpz_class& denominator, int threads);

/// The eigenvector of a / denominator that a Horner sequence of a gives, in normal form.
inline Eigenvector to_eigenvector(IntegerMatrix sequence, const mpz_class& denominator,
                                  int threads = 1) {
  const std::size_t degree = sequence.rows() - 1;
  return std::move(to_chain(std::move(sequence), degree, 1, denominator, threads).front());
}

/// The primitive part of f(scale x).
IntegerPolynomial with_scaled_variable(const IntegerPolynomial& f, const mpz_class& scale);

/// The order of factors that `eigenspaces` promises.
bool comes_before(const IntegerPolynomial& f, const IntegerPolynomial& g);

template <class Space>
void sort_by_factor(std::vector<Space>& spaces) {
  std::ranges::sort(spaces, comes_before, &Space::factor);
}

}  // namespace residua::detail
