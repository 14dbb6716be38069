#include "residua/core/rational_matrix.hpp"

#include <utility>

#include "residua/core/detail/content.hpp"

namespace residua {

RationalMatrix::RationalMatrix(IntegerMatrix numerators, mpz_class denominator)
    : numerators_(std::move(numerators)), denominator_(std::move(denominator)) {
  if (denominator_ == 0) {
    throw InvalidInput("the denominator of a matrix must not be 0");
  }
  mpz_class common = detail::content(numerators_, denominator_);
  if (denominator_ < 0) {
    common = -common;
  }
  detail::divide_exactly(numerators_, common);
  detail::divide_exactly({&denominator_, 1}, common);
}

RationalMatrix RationalMatrix::from_entries(const Matrix<mpq_class>& entries) {
  mpz_class denominator = 1;
  for (const mpq_class& value : entries) {
    if (value.get_den() == 0) {
      throw InvalidInput("the denominator of an entry must not be 0");
    }
    if (mpz_divisible_p(denominator.get_mpz_t(), value.get_den_mpz_t()) == 0) {
      denominator = lcm(denominator, value.get_den());
    }
  }
  IntegerMatrix numerators(entries.rows(), entries.cols());
  for (std::size_t k = 0; k < entries.size(); ++k) {
    const mpq_class& value = entries.data()[k];
    mpz_class& numerator = numerators.data()[k];
    mpz_divexact(numerator.get_mpz_t(), denominator.get_mpz_t(), value.get_den_mpz_t());
    numerator *= value.get_num();
  }
  return {std::move(numerators), std::move(denominator)};
}

mpq_class RationalMatrix::entry(std::size_t i, std::size_t j) const {
  mpq_class value(numerators_(i, j), denominator_);
  value.canonicalize();
  return value;
}

}  // namespace residua
