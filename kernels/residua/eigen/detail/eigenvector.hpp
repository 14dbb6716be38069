#pragma once

#include <vector>

#include "residua/eigen/detail/horner_step.hpp"
#include "residua/eigen/eigen.hpp"

namespace residua::detail {

/// Whether the last row of a Horner sequence, f(a) u, is 0. With u other than 0, that proves the
/// other rows to be an eigenvector. Tajima, Ohara and Terui, equation 7.
inline bool proves_eigenvector(const IntegerMatrix& sequence) {
  return is_zero(row_of(sequence, sequence.rows() - 1));
}

/// The eigenvector of a / denominator that a Horner sequence of a gives, in normal form.
Eigenvector to_eigenvector(IntegerMatrix sequence, const mpz_class& denominator, int threads = 1);

/// The primitive part of f(scale x).
IntegerPolynomial with_scaled_variable(const IntegerPolynomial& f, const mpz_class& scale);

/// Puts them in the order that `eigenspaces` promises.
void sort_by_factor(std::vector<Eigenspace>& spaces);

}  // namespace residua::detail
