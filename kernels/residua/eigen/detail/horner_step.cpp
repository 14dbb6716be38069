#include "residua/eigen/detail/horner_step.hpp"

#include <cstddef>
#include <utility>

#include "residua/core/detail/parallel.hpp"

namespace residua::detail {

void add_dot(std::span<const mpz_class> x, std::span<const mpz_class> y, mpz_class& sum) {
  for (std::size_t j = 0; j < x.size(); ++j) {
    mpz_addmul(sum.get_mpz_t(), x[j].get_mpz_t(), y[j].get_mpz_t());
  }
}

void add_product(const IntegerMatrix& a, std::span<const mpz_class> x, std::span<mpz_class> out,
                 int threads) {
  parallel_for(threads, a.rows(), [&](std::size_t i) {
    // Neighbours in `out` share a cache line, so the sum grows elsewhere.
    mpz_class sum = std::move(out[i]);
    add_dot(x, row_of(a, i), sum);
    out[i] = std::move(sum);
  });
}

void horner_step(const IntegerMatrix& a, std::span<const mpz_class> x, const mpz_class& coefficient,
                 std::span<const mpz_class> seed, std::span<mpz_class> out, int threads) {
  for (std::size_t i = 0; i < out.size(); ++i) {
    out[i] = coefficient * seed[i];
  }
  if (!x.empty()) {
    add_product(a, x, out, threads);
  }
}

IntegerMatrix horner_sequence(const IntegerMatrix& a, const IntegerPolynomial& f,
                              std::span<const mpz_class> seed, int threads) {
  IntegerMatrix sequence(f.coefficients().size(), a.rows());
  std::span<const mpz_class> previous;
  for (std::size_t j = 0; j < sequence.rows(); ++j) {
    horner_step(a, previous, f[f.degree() - j], seed, row_of(sequence, j), threads);
    previous = row_of(sequence, j);
  }
  return sequence;
}

IntegerVector horner_value(const IntegerMatrix& a, const IntegerPolynomial& f,
                           std::span<const mpz_class> seed, int threads) {
  IntegerVector value;
  IntegerVector next;
  for (std::size_t power = f.coefficients().size(); power-- > 0;) {
    next.resize(a.rows());
    horner_step(a, value, f[power], seed, next, threads);
    value.swap(next);
  }
  return value;
}

}  // namespace residua::detail
