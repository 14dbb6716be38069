#include "residua/eigen/detail/matrix_horner.hpp"

#include <algorithm>

#include "residua/core/detail/parallel.hpp"
#include "residua/eigen/detail/digit_vector.hpp"
#include "residua/eigen/detail/word_horner.hpp"
#include "residua/simd/active_tuning.hpp"
#include "residua/simd/horner_kernels.hpp"

namespace residua::detail {
namespace {

template <class Entries>
std::optional<DigitMatrix> pack_if_faster(const Entries& a, int threads) {
  if (a.rows() < simd::tuning().eigen.min_digit_size) {
    return std::nullopt;
  }
  // Idle lanes cost as much as busy ones.
  const std::size_t busy = std::min(a.rows(), simd::panel_width);
  return DigitMatrix::pack(a, simd::tuning().eigen.max_planes * busy / simd::panel_width, threads);
}

bool digit_horner(const std::optional<DigitMatrix>& a, const IntegerPolynomial& f,
                  std::span<const mpz_class> seed, std::span<mpz_class> out, int threads) {
  if (!a) {
    return false;
  }
  DigitVector x(*a, seed, threads);
  for (std::size_t power = f.coefficients().size(); power-- > 0;) {
    const std::size_t later = power * a->rows();
    x.step(f[power], later < out.size() ? out.last(later + a->rows()).first(a->rows())
                                        : std::span<mpz_class>());
  }
  return true;
}

}  // namespace

MatrixHorner::MatrixHorner(const IntegerMatrix& a, int threads) : a_(a), words_(short_entries(a)) {
  if (!words_) {
    digits_ = pack_if_faster(a, threads);
  } else if (a.rows() > simd::tuning().eigen.max_word_horner_size) {
    digits_ = pack_if_faster(*words_, threads);
    words_.reset();
  }
}

bool MatrixHorner::write_rows(const IntegerPolynomial& f, std::span<const mpz_class> seed,
                              std::span<mpz_class> out, int threads) const {
  if (words_) {
    return word_horner(*words_, f, seed, out) ||
           digit_horner(pack_if_faster(*words_, 1), f, seed, out, 1);
  }
  return digit_horner(digits_, f, seed, out, threads);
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
  IntegerMatrix rows(f.coefficients().size(), a_.rows());
  if (!write_rows(f, seed, rows, threads)) {
    return horner_sequence(a_, f, seed, gmp_threads(threads));
  }
  return rows;
}

IntegerVector MatrixHorner::value(const IntegerPolynomial& f, std::span<const mpz_class> seed,
                                  int threads) const {
  IntegerVector last(a_.rows());
  if (!write_rows(f, seed, last, threads)) {
    return horner_value(a_, f, seed, gmp_threads(threads));
  }
  return last;
}

IntegerMatrix MatrixHorner::apply(const IntegerPolynomial& f, MatrixView<const mpz_class> x,
                                  int threads) const {
  IntegerMatrix result(x.rows(), x.cols());
  parallel_for(threads, x.cols(), [&](std::size_t j) {
    IntegerVector column(x.rows());
    for (std::size_t i = 0; i < x.rows(); ++i) {
      if (x(i, j) != 0) {
        column[i] = x(i, j);
      }
    }
    column = value(f, column, 1);
    for (std::size_t i = 0; i < x.rows(); ++i) {
      result(i, j).swap(column[i]);
    }
  });
  return result;
}

IntegerMatrix MatrixHorner::evaluate(const IntegerPolynomial& f, int threads) const {
  if (f.degree() != 1) {
    return apply(f, IntegerMatrix::identity(a_.rows()), threads);
  }
  IntegerMatrix shifted = a_;
  for (std::size_t i = 0; i < a_.rows(); ++i) {
    shifted(i, i) += f[0];
  }
  return shifted;
}

}  // namespace residua::detail
