#include "baselines/flint/convert.hpp"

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

IntegerPolynomial from_flint(const fmpz_poly_struct* polynomial) {
  std::vector<mpz_class> coefficients(fmpz_poly_length(polynomial));
  for (slong power = 0; power < std::ssize(coefficients); ++power) {
    coefficients[power] = from_flint(polynomial->coeffs + power);
  }
  return IntegerPolynomial(std::move(coefficients));
}

}  // namespace residua::bench::flint
