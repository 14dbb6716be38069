#include "residua/linalg/paper/detail/bounds.hpp"

#include <algorithm>
#include <span>

#include "residua/linalg/paper/detail/primes.hpp"

namespace residua::paper::detail {
namespace {

mpz_class sum_of_squares(std::span<const mpz_class> values) {
  mpz_class sum;
  for (const mpz_class& value : values) {
    mpz_addmul(sum.get_mpz_t(), value.get_mpz_t(), value.get_mpz_t());
  }
  return sum;
}

}  // namespace

mpz_class hadamard_order(const IntegerMatrix& a) {
  mpz_class square = 1;
  for (std::size_t i = 0; i < a.rows(); ++i) {
    square *= sum_of_squares({a.data() + i * a.cols(), a.cols()});
  }
  return sqrt(square);
}

mpz_class squared_norm(const IntegerMatrix& a) {
  return sum_of_squares({a.data(), a.size()});
}

// The nonzero eigenvalues of A'A sum to F, so the product of k of them is at most (F/k)^k. The
// product e of all r makes e A^+ integral, and the norm of e A^+ is the square root of e times the
// product of the largest r - 1.
mpz_class pseudoinverse_order(const mpz_class& squared_norm, std::size_t rank) {
  if (rank == 0) {
    return 0;
  }
  const mpz_class denominator = power(squared_norm, rank) / power(rank, rank);
  const mpz_class numerator =
      sqrt(power(squared_norm, 2 * rank - 1) / (power(rank, rank) * power(rank - 1, rank - 1)));
  return std::max(denominator, numerator);
}

// q_k sums the products of k distinct eigenvalues, and each occurs k! times in F^k.
mpz_class coefficient_bound(const mpz_class& squared_norm, std::size_t k) {
  return power(squared_norm, k) / mpz_class::factorial(k);
}

}  // namespace residua::paper::detail
