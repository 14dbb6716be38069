#include "baselines/gmp/adapters.hpp"

#include <algorithm>
#include <utility>

#include "residua/core/detail/parallel.hpp"
#include "residua/eigen/detail/horner_step.hpp"

namespace residua::bench::gmp {
namespace {

/// Brings the shortest nonzero entry of column k to the diagonal, which keeps the minors short.
void choose_pivot(IntegerMatrix& work, std::size_t k) {
  const auto limbs = [&](std::size_t i) { return mpz_size(work(i, k).get_mpz_t()); };
  std::size_t best = k;
  for (std::size_t i = k + 1; i < work.rows(); ++i) {
    if (limbs(i) != 0 && (limbs(best) == 0 || limbs(i) < limbs(best))) {
      best = i;
    }
  }
  if (limbs(best) == 0) {
    throw NoSolution("the matrix is singular");
  }
  if (best != k) {
    std::swap_ranges(&work(k, 0), &work(k, 0) + work.cols(), &work(best, 0));
  }
}

void eliminate_row(IntegerMatrix& work, std::size_t k, std::size_t i, const mpz_class& previous) {
  mpz_class minor;
  for (std::size_t j = k + 1; j < work.cols(); ++j) {
    if (work(i, j) == 0 && work(k, j) == 0) {
      continue;
    }
    minor = work(i, j) * work(k, k);
    mpz_submul(minor.get_mpz_t(), work(i, k).get_mpz_t(), work(k, j).get_mpz_t());
    mpz_divexact(work(i, j).get_mpz_t(), minor.get_mpz_t(), previous.get_mpz_t());
  }
}

/// Column j of `x` becomes the determinant times that of the inverse.
void substitute(const IntegerMatrix& work, const mpz_class& determinant, IntegerMatrix& x,
                std::size_t j) {
  const std::size_t size = work.rows();
  mpz_class sum;
  for (std::size_t i = size; i-- > 0;) {
    sum = determinant * work(i, size + j);
    for (std::size_t k = i + 1; k < size; ++k) {
      mpz_submul(sum.get_mpz_t(), work(i, k).get_mpz_t(), x(k, j).get_mpz_t());
    }
    mpz_divexact(x(i, j).get_mpz_t(), sum.get_mpz_t(), work(i, i).get_mpz_t());
  }
}

RationalMatrix invert(const IntegerMatrix& a, int threads) {
  const std::size_t size = a.rows();
  IntegerMatrix work(size, 2 * size);
  for (std::size_t i = 0; i < size; ++i) {
    std::copy_n(&a(i, 0), size, &work(i, 0));
    work(i, size + i) = 1;
  }
  mpz_class pivot = 1;
  for (std::size_t k = 0; k < size; ++k) {
    choose_pivot(work, k);
    detail::parallel_for(threads, size - k - 1,
                         [&](std::size_t below) { eliminate_row(work, k, k + 1 + below, pivot); });
    pivot = work(k, k);
  }
  IntegerMatrix x(size, size);
  detail::parallel_for(threads, size, [&](std::size_t j) { substitute(work, pivot, x, j); });
  return {std::move(x), std::move(pivot)};
}

}  // namespace

Job<RationalMatrix> integer_inverse(const IntegerMatrix& a, const Context& context) {
  return job_of([&a, &context] { return invert(a, context.threads); });
}

Job<IntegerMatrix> horner(const HornerInput& input, const Context& context) {
  return job_of(
      [&] { return detail::horner_sequence(input.matrix, input.f, input.seed, context.threads); });
}

}  // namespace residua::bench::gmp
