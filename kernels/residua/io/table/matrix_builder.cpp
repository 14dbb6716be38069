#include "residua/io/table/matrix_builder.hpp"

#include <algorithm>

#include "residua/io/detail/text.hpp"

namespace residua::io::detail {

void require_readable_shape(std::size_t rows, std::size_t cols) {
  if (rows == 0 || cols == 0) {
    refuse("the matrix is empty: it is ", rows, " by ", cols);
  }
  if (std::max(rows, cols) > max_dimension || rows * cols > max_entries) {
    refuse("a matrix of ", rows, " by ", cols, " is past the limit of ", max_dimension,
           " rows or columns and ", max_entries, " entries, zeros included");
  }
}

MatrixBuilder::MatrixBuilder(std::size_t rows, std::size_t cols) {
  require_readable_shape(rows, cols);
  numerators_ = IntegerMatrix(rows, cols);
}

void MatrixBuilder::set(std::size_t i, std::size_t j, Fraction value) {
  if (value.numerator == 0) {
    return;
  }
  ++nonzero_count_;
  numerators_(i, j) = std::move(value.numerator);
  if (value.denominator != 1) {
    denominators_.emplace_back(i * numerators_.cols() + j, std::move(value.denominator));
  }
}

mpz_class MatrixBuilder::common_denominator() const {
  mpz_class common = 1;
  for (const auto& [index, denominator] : denominators_) {
    if (mpz_divisible_p(common.get_mpz_t(), denominator.get_mpz_t()) != 0) {
      continue;
    }
    common = lcm(common, denominator);
    if (mpz_sizeinbase(common.get_mpz_t(), 10) > max_scaled_digits / nonzero_count_) {
      refuse("over their common denominator the entries have more than the limit of ",
             max_scaled_digits, " digits in all");
    }
  }
  return common;
}

RationalMatrix MatrixBuilder::finish() && {
  if (denominators_.empty()) {
    return std::move(numerators_);
  }
  mpz_class common = common_denominator();
  std::vector<bool> is_fraction(numerators_.size());
  for (const auto& [index, denominator] : denominators_) {
    numerators_.data()[index] *= common / denominator;
    is_fraction[index] = true;
  }
  for (std::size_t index = 0; index < numerators_.size(); ++index) {
    mpz_class& numerator = numerators_.data()[index];
    if (!is_fraction[index] && numerator != 0) {
      numerator *= common;
    }
  }
  return {std::move(numerators_), std::move(common)};
}

}  // namespace residua::io::detail
