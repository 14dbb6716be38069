#include "baselines/flint/convert.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "baselines/tabulate.hpp"

namespace residua::bench::flint {

Fmpz::Fmpz(const mpz_class& value) : Fmpz() {
  fmpz_set_mpz(get(), value.get_mpz_t());
}

FmpzMat::FmpzMat(std::size_t rows, std::size_t cols) {
  fmpz_mat_init(get(), static_cast<slong>(rows), static_cast<slong>(cols));
}

FmpzMat::FmpzMat(const IntegerMatrix& matrix) : FmpzMat(matrix.rows(), matrix.cols()) {
  for (slong i = 0; i < rows(); ++i) {
    for (slong j = 0; j < cols(); ++j) {
      fmpz_set_mpz(entry(i, j), matrix(i, j).get_mpz_t());
    }
  }
}

FmpqMat::FmpqMat(std::size_t rows, std::size_t cols) {
  fmpq_mat_init(get(), static_cast<slong>(rows), static_cast<slong>(cols));
}

FmpqMat::FmpqMat(const RationalMatrix& matrix) : FmpqMat(matrix.rows(), matrix.cols()) {
  fmpq_mat_set_fmpz_mat_div_fmpz(get(), FmpzMat(matrix.numerators()), Fmpz(matrix.denominator()));
}

NmodMat::NmodMat(const ResidueMatrix& matrix, std::uint64_t p) {
  nmod_mat_init(get(), static_cast<slong>(matrix.rows()), static_cast<slong>(matrix.cols()), p);
  for (std::size_t i = 0; i < matrix.rows() && matrix.cols() > 0; ++i) {
    std::copy_n(&matrix(i, 0), matrix.cols(), &nmod_mat_entry(get(), i, 0));
  }
}

FmpzPoly::FmpzPoly(const IntegerPolynomial& polynomial) : FmpzPoly() {
  for (slong power = polynomial.degree(); power >= 0; --power) {
    fmpz_poly_set_coeff_fmpz(get(), power, Fmpz(polynomial[power]));
  }
}

mpz_class from_flint(const fmpz* value) {
  mpz_class result;
  fmpz_get_mpz(result.get_mpz_t(), value);
  return result;
}

IntegerMatrix from_flint(const fmpz_mat_struct* matrix) {
  const auto entry = [&](slong i, slong j) { return from_flint(fmpz_mat_entry(matrix, i, j)); };
  return tabulate<mpz_class>(fmpz_mat_nrows(matrix), fmpz_mat_ncols(matrix), entry);
}

mpq_class from_flint(const fmpq* value) {
  return {from_flint(fmpq_numref(value)), from_flint(fmpq_denref(value))};
}

RationalMatrix from_flint(const fmpq_mat_struct* matrix) {
  FmpzMat numerators(fmpq_mat_nrows(matrix), fmpq_mat_ncols(matrix));
  Fmpz denominator;
  fmpq_mat_get_fmpz_mat_matwise(numerators, denominator, matrix);
  return {from_flint(numerators), from_flint(denominator)};
}

ResidueMatrix from_flint(const nmod_mat_struct* matrix) {
  const auto entry = [&](slong i, slong j) { return nmod_mat_entry(matrix, i, j); };
  return tabulate<std::uint64_t>(nmod_mat_nrows(matrix), nmod_mat_ncols(matrix), entry);
}

IntegerPolynomial from_flint(const fmpz_poly_struct* polynomial) {
  std::vector<mpz_class> coefficients(fmpz_poly_length(polynomial));
  for (slong power = 0; power < std::ssize(coefficients); ++power) {
    coefficients[power] = from_flint(polynomial->coeffs + power);
  }
  return IntegerPolynomial(std::move(coefficients));
}

}  // namespace residua::bench::flint
