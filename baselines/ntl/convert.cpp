#include "baselines/ntl/convert.hpp"

#include <utility>
#include <vector>

#include "baselines/tabulate.hpp"

namespace residua::bench::ntl {
namespace {

// Both libraries exchange a magnitude as bytes, in this order of GMP's.
constexpr int least_significant_first = -1;

}  // namespace

NTL::ZZ to_ntl(const mpz_class& value) {
  std::vector<unsigned char> bytes(mpz_sizeinbase(value.get_mpz_t(), 256));
  mpz_export(bytes.data(), nullptr, least_significant_first, 1, 0, 0, value.get_mpz_t());
  const NTL::ZZ magnitude = NTL::ZZFromBytes(bytes.data(), std::ssize(bytes));
  return value < 0 ? -magnitude : magnitude;
}

NTL::mat_ZZ to_ntl(const IntegerMatrix& matrix) {
  NTL::mat_ZZ result(NTL::INIT_SIZE, static_cast<long>(matrix.rows()),
                     static_cast<long>(matrix.cols()));
  for (long i = 0; i < result.NumRows(); ++i) {
    for (long j = 0; j < result.NumCols(); ++j) {
      result[i][j] = to_ntl(matrix(i, j));
    }
  }
  return result;
}

NTL::ZZX to_ntl(const IntegerPolynomial& polynomial) {
  NTL::ZZX result;
  for (long power = polynomial.degree(); power >= 0; --power) {
    NTL::SetCoeff(result, power, to_ntl(polynomial[power]));
  }
  return result;
}

mpz_class from_ntl(const NTL::ZZ& value) {
  std::vector<unsigned char> bytes(NTL::NumBytes(value) + 1);
  NTL::BytesFromZZ(bytes.data(), value, std::ssize(bytes));
  mpz_class result;
  mpz_import(result.get_mpz_t(), bytes.size(), least_significant_first, 1, 0, 0, bytes.data());
  if (NTL::sign(value) < 0) {
    result = -result;
  }
  return result;
}

IntegerMatrix from_ntl(const NTL::mat_ZZ& matrix) {
  return tabulate<mpz_class>(matrix.NumRows(), matrix.NumCols(),
                             [&](long i, long j) { return from_ntl(matrix[i][j]); });
}

IntegerPolynomial from_ntl(const NTL::ZZX& polynomial) {
  std::vector<mpz_class> coefficients;
  for (const NTL::ZZ& coefficient : polynomial.rep) {
    coefficients.push_back(from_ntl(coefficient));
  }
  return IntegerPolynomial(std::move(coefficients));
}

}  // namespace residua::bench::ntl
