#include "baselines/flint/adapters.hpp"

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <vector>

#include "baselines/fastest.hpp"
#include "baselines/flint/quotient.hpp"

namespace residua::bench::flint {
namespace {

// Every worker repeats a trial, so a routine is tried only up to about twice the size at which it
// last wins. The configs determinant, rank and solve in configs/peers have points on both sides.

/// For fraction-free elimination, unless there are many right-hand sides.
constexpr slong largest_bareiss_size = 48;

/// For the determinant by primes alone, unless the entries have more bits than the matrix has rows.
constexpr slong largest_plain_modular_size = 100;

template <class Struct, class Source>
std::shared_ptr<Struct> shared(const Source& source) {
  return std::make_shared<Struct>(source);
}

template <class Run>
Job<RationalMatrix> job_of_fractions(std::size_t rows, std::size_t cols, Run run) {
  const auto x = std::make_shared<FmpqMat>(rows, cols);
  return {[x, run] { run(*x); }, [x] { return from_flint(x->get()); }};
}

Job<mpq_class> determinant_of_fractions(const RationalMatrix& a) {
  const auto value = std::make_shared<FmpqMat>(1, 1);
  fmpq* entry = fmpq_mat_entry(value->get(), 0, 0);
  return {[value, entry, input = shared<FmpqMat>(a)] { fmpq_mat_det(entry, *input); },
          [value, entry] { return from_flint(entry); }};
}

}  // namespace

Job<RationalMatrix> solution(const LinearSystem& system, const Context& context) {
  flint_set_num_threads(std::max(context.threads, 1));
  const std::size_t size = system.b.rows();
  const std::size_t sides = system.b.cols();
  if (system.a.denominator() != 1) {
    return job_of_fractions(
        size, sides, [a = shared<FmpqMat>(system.a), b = shared<FmpqMat>(system.b)](FmpqMat& x) {
          fmpq_mat_solve(x, *a, *b);
        });
  }
  const auto a = shared<FmpzMat>(system.a.numerators());
  const auto b = shared<FmpzMat>(system.b.numerators());
  std::vector jobs = {
      job_of_fractions(size, sides, [a, b](FmpqMat& x) { fmpq_mat_solve_fmpz_mat(x, *a, *b); })};
  if (a->rows() <= (2 * sides < size ? largest_bareiss_size : largest_fraction_free_size)) {
    const auto x = std::make_shared<Quotient>(b->rows(), b->cols());
    const auto run = [a, b, x] {
      fmpz_mat_solve_fflu(x->numerators, x->denominator, *a, *b);
      cancel(*x);
    };
    jobs.push_back({run, [x] { return from_flint(*x); }});
  }
  return fastest_job(jobs);
}

Job<mpq_class> determinant(const RationalMatrix& a, const Context& context) {
  flint_set_num_threads(std::max(context.threads, 1));
  if (a.denominator() != 1) {
    return determinant_of_fractions(a);
  }
  using Routine = void (*)(fmpz*, const fmpz_mat_struct*);
  const auto input = shared<FmpzMat>(a.numerators());
  const auto value = std::make_shared<Fmpz>();
  std::vector<Routine> routines = {[](fmpz* x, const fmpz_mat_struct* matrix) {
    fmpz_mat_det_modular_accelerated(x, matrix, /*proved=*/1);
  }};
  if (input->rows() <= std::max(largest_plain_modular_size, std::abs(fmpz_mat_max_bits(*input)))) {
    routines.push_back([](fmpz* x, const fmpz_mat_struct* matrix) {
      fmpz_mat_det_modular(x, matrix, /*proved=*/1);
    });
  }
  if (input->rows() <= largest_bareiss_size) {
    routines.insert(routines.end(), {fmpz_mat_det, fmpz_mat_det_bareiss});
  }
  const Routine routine = fastest(routines, [&](Routine each) { each(*value, *input); });
  return {[routine, value, input] { routine(*value, *input); },
          [value] { return mpq_class(from_flint(value->get())); }};
}

Job<std::size_t> rank(const RankInput& input, const Context& context) {
  flint_set_num_threads(std::max(context.threads, 1));
  const auto a = shared<FmpzMat>(input.matrix.numerators());
  const auto fractions = input.matrix.denominator() != 1 ? shared<FmpqMat>(input.matrix) : nullptr;
  const auto job = [=](auto routine) {
    return job_of([=] {
      if (fractions) {
        fmpq_mat_get_fmpz_mat_rowwise(*a, nullptr, *fractions);
      }
      return static_cast<std::size_t>(routine(*a));
    });
  };
  const auto echelon = std::make_shared<Quotient>(a->rows(), a->cols());
  std::vector jobs = {job(fmpz_mat_rank), job([echelon](const FmpzMat& matrix) {
                        return fmpz_mat_rref_mul(echelon->numerators, echelon->denominator, matrix);
                      })};
  if (std::min(a->rows(), a->cols()) <= largest_bareiss_size) {
    jobs.push_back(job([echelon](const FmpzMat& matrix) {
      return fmpz_mat_fflu(echelon->numerators, echelon->denominator, nullptr, matrix,
                           /*rank_check=*/0);
    }));
  }
  return fastest_job(jobs);
}

Job<RationalMatrix> product(const ProductInput& input, const Context& context) {
  flint_set_num_threads(std::max(context.threads, 1));
  if (input.a.denominator() != 1 || input.b.denominator() != 1) {
    return job_of_fractions(input.a.rows(), input.b.cols(),
                            [a = shared<FmpqMat>(input.a), b = shared<FmpqMat>(input.b)](
                                FmpqMat& c) { fmpq_mat_mul(c, *a, *b); });
  }
  const auto a = shared<FmpzMat>(input.a.numerators());
  const auto b = shared<FmpzMat>(input.b.numerators());
  const auto c = std::make_shared<FmpzMat>(a->rows(), b->cols());
  const auto job = [=](auto multiply) {
    return Job<RationalMatrix>{[=] { multiply(*c, *a, *b); },
                               [c] { return RationalMatrix(from_flint(*c)); }};
  };
  std::vector jobs = {job(fmpz_mat_mul)};
  if (fmpz_mat_mul_blas(*c, *a, *b) != 0) {
    jobs.push_back(job(fmpz_mat_mul_blas));
  }
  return fastest_job(jobs);
}

}  // namespace residua::bench::flint
