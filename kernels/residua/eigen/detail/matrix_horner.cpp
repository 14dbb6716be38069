#include "residua/eigen/detail/matrix_horner.hpp"

#include <algorithm>

#include "residua/eigen/detail/digit_vector.hpp"
#include "residua/simd/active_tuning.hpp"
#include "residua/simd/horner_kernels.hpp"

namespace residua::detail {

MatrixHorner::MatrixHorner(const IntegerMatrix& a, int threads) : a_(a) {
  const std::size_t max_planes = simd::tuning().eigen.max_planes;
  if (a.rows() >= simd::tuning().eigen.min_digit_size) {
    // Idle lanes cost as much as busy ones.
    const std::size_t busy = std::min(a.rows(), simd::panel_width);
    digits_ = DigitMatrix::pack(rows_of(a), max_planes * busy / simd::panel_width, threads);
  }
}

int MatrixHorner::gmp_threads(int threads) const {
  std::size_t limbs = 0;
  for (const mpz_class& entry : a_) {
    limbs += mpz_size(entry.get_mpz_t());
  }
  return limbs < simd::tuning().eigen.min_parallel_limbs ? 1 : threads;
}

IntegerMatrix MatrixHorner::sequence(const IntegerPolynomial& f, std::span<const mpz_class> seed,
                                     int threads) const {
  if (!digits_) {
    return horner_sequence(a_, f, seed, gmp_threads(threads));
  }
  IntegerMatrix rows(f.coefficients().size(), a_.rows());
  DigitVector x(*digits_, seed, threads);
  for (std::size_t j = 0; j < rows.rows(); ++j) {
    x.step(f[f.degree() - j], row_of(rows, j));
  }
  return rows;
}

IntegerVector MatrixHorner::value(const IntegerPolynomial& f, std::span<const mpz_class> seed,
                                  int threads) const {
  if (!digits_) {
    return horner_value(a_, f, seed, gmp_threads(threads));
  }
  DigitVector x(*digits_, seed, threads);
  for (std::size_t power = f.degree(); power > 0; --power) {
    x.step(f[power]);
  }
  IntegerVector last(a_.rows());
  x.step(f[0], last);
  return last;
}

}  // namespace residua::detail
