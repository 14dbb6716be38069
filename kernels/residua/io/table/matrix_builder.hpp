#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "residua/core/rational_matrix.hpp"
#include "residua/io/detail/text.hpp"

namespace residua::io::detail {

/// Throws InvalidInput if a matrix of this shape is empty or past the limits.
void require_readable_shape(std::size_t rows, std::size_t cols);

/// Collects the entries of a matrix. Unlike a Matrix<mpq_class> it allocates nothing for zeros,
/// takes no GCD for each entry, and refuses a common denominator that would exhaust memory.
class MatrixBuilder {
 public:
  /// All entries are 0 at first. Throws as require_readable_shape does.
  MatrixBuilder(std::size_t rows, std::size_t cols);

  /// Requires that the entry has not been set before.
  void set(std::size_t i, std::size_t j, Fraction value);

  RationalMatrix finish() &&;

 private:
  mpz_class common_denominator() const;

  IntegerMatrix numerators_;
  std::size_t nonzero_count_ = 0;
  /// The denominators other than 1, each with the index of its entry.
  std::vector<std::pair<std::size_t, mpz_class>> denominators_;
};

}  // namespace residua::io::detail
