#pragma once

#include <optional>
#include <span>

#include "residua/eigen/detail/digit_matrix.hpp"
#include "residua/eigen/detail/horner_step.hpp"

namespace residua::detail {

/// A square matrix prepared for Horner's rule: in words or in digits where that is faster, else on
/// GMP.
class MatrixHorner {
 public:
  /// The matrix must outlive this.
  MatrixHorner(const IntegerMatrix& a, int threads);

  const IntegerMatrix& matrix() const { return a_; }

  /// The same as horner_sequence and horner_value.
  IntegerMatrix sequence(const IntegerPolynomial& f, std::span<const mpz_class> seed,
                         int threads) const;
  IntegerVector value(const IntegerPolynomial& f, std::span<const mpz_class> seed,
                      int threads) const;

  /// f(a) x
  IntegerMatrix apply(const IntegerPolynomial& f, MatrixView<const mpz_class> x, int threads) const;

  /// f(a), for a monic f.
  IntegerMatrix evaluate(const IntegerPolynomial& f, int threads) const;

 private:
  /// Writes the last rows of the sequence, as many as fit. Returns false to leave them to GMP.
  bool write_rows(const IntegerPolynomial& f, std::span<const mpz_class> seed,
                  std::span<mpz_class> out, int threads) const;
  int gmp_threads(int threads) const;

  const IntegerMatrix& a_;
  /// Kept only for a small matrix, which is packed in digits when words turn out too short.
  std::optional<ShortMatrix> words_;
  std::optional<DigitMatrix> digits_;
};

}  // namespace residua::detail
