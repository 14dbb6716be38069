#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <span>
#include <vector>

#include "residua/core/view.hpp"

/// Bounds are binary logarithms, rounded up by more than floating point can lose. None is
/// negative: a norm below 1 counts as 1.
namespace residua::multimod {

/// The least b such that every absolute value is below 2^b.
std::size_t max_bits(std::span<const mpz_class> values);

/// A bound on the Euclidean norm.
double norm_bits(VectorView<const mpz_class> values);

/// norm_bits of each row, from the largest to the smallest.
std::vector<double> row_norm_bits(MatrixView<const mpz_class> a);

/// A bound on the product of the first `count` norms, or of all if there are fewer.
double sum_of_largest(const std::vector<double>& falling, std::size_t count);

/// Hadamard's bound on all minors of at most `order` rows, by rows or by columns, whichever is
/// less.
double minor_bits(MatrixView<const mpz_class> a, std::size_t order);

}  // namespace residua::multimod
