#include "baselines/flint/adapters.hpp"

#include <algorithm>
#include <memory>
#include <vector>

#include "baselines/fastest.hpp"
#include "baselines/flint/cleared_rows.hpp"
#include "baselines/flint/quotient.hpp"

// This needs gmp.h before it.
#include <flint/fmpz_vec.h>

namespace residua::bench::flint {
namespace {

template <class Run>
Job<RationalMatrix> job_of_fractions(std::size_t rows, std::size_t cols, const Run& run) {
  const auto x = std::make_shared<FmpqMat>(rows, cols);
  return {[x, run] { run(*x); }, [x] { return from_flint(x->get()); }};
}

}  // namespace

Job<RationalMatrix> solution(const LinearSystem& system, const Context& context) {
  flint_set_num_threads(std::max(context.threads, 1));
  const auto a = std::make_shared<ClearedRows>(system.a);
  const auto given = std::make_shared<FmpzMat>(system.b.numerators());
  const auto b = std::make_shared<FmpzMat>(system.b.numerators());
  const auto clear = [=] {
    a->clear();
    for (slong i = 0; a->has_fractions && i < b->rows(); ++i) {
      _fmpz_vec_scalar_mul_fmpz(b->entry(i, 0), given->entry(i, 0), b->cols(),
                                a->scales.entry(0, i));
    }
  };
  const auto job = [=](auto solve) {
    return job_of_fractions(b->rows(), b->cols(), [=](FmpqMat& x) {
      clear();
      solve(x, a->integers, *b);
    });
  };
  std::vector jobs = {job(fmpq_mat_solve_fmpz_mat)};
  if (may_suit_bareiss(a->integers) ||
      (2 * b->cols() >= b->rows() && b->rows() <= largest_fraction_free_size)) {
    jobs.push_back(job(fmpq_mat_solve_fmpz_mat_multi_mod));
    jobs.push_back(job_of_quotient(b->rows(), b->cols(), [=](Quotient& x) {
      clear();
      fmpz_mat_solve_fflu(x.numerators, x.denominator, a->integers, *b);
      cancel(x);
    }));
  }
  return fastest_job(jobs);
}

Job<mpq_class> determinant(const RationalMatrix& a, const Context& context) {
  flint_set_num_threads(std::max(context.threads, 1));
  const auto input = std::make_shared<ClearedRows>(a);
  const auto result = std::make_shared<FmpqMat>(1, 1);
  const auto job = [=](auto routine) {
    const auto run = [=] {
      fmpq* value = fmpq_mat_entry(result->get(), 0, 0);
      input->clear();
      routine(fmpq_numref(value), input->integers);
      if (input->has_fractions) {
        _fmpz_vec_prod(fmpq_denref(value), input->scales.entry(0, 0), input->scales.cols());
        fmpq_canonicalise(value);
      }
    };
    return Job<mpq_class>{run,
                          [result] { return from_flint(fmpq_mat_entry(result->get(), 0, 0)); }};
  };
  std::vector jobs = {job([](fmpz* x, const FmpzMat& matrix) {
    fmpz_mat_det_modular_accelerated(x, matrix, /*proved=*/1);
  })};
  if (input->integers.rows() <= std::max(largest_simple_size, entry_bits(input->integers))) {
    jobs.push_back(
        job([](fmpz* x, const FmpzMat& matrix) { fmpz_mat_det_modular(x, matrix, /*proved=*/1); }));
  }
  if (may_suit_bareiss(input->integers)) {
    jobs.insert(jobs.end(), {job(fmpz_mat_det), job(fmpz_mat_det_bareiss)});
  }
  return fastest_job(jobs);
}

Job<std::size_t> rank(const RankInput& input, const Context& context) {
  flint_set_num_threads(std::max(context.threads, 1));
  const auto a = std::make_shared<ClearedRows>(input.matrix);
  const slong rows = a->integers.rows();
  const slong cols = a->integers.cols();
  const auto job = [a](const auto& routine) {
    return job_of([a, routine] {
      a->clear();
      return static_cast<std::size_t>(routine(a->integers));
    });
  };
  // An echelon form is proven column by column, so that of a wide matrix's transpose costs less.
  const auto tall = std::make_shared<Quotient>(std::max(rows, cols), std::min(rows, cols));
  const auto transpose = std::make_shared<FmpzMat>(cols, rows);
  std::vector jobs = {job([](const FmpzMat& matrix) { return fmpz_mat_rank(matrix); }),
                      job([tall, transpose](const FmpzMat& matrix) {
                        const bool is_wide = matrix.rows() < matrix.cols();
                        if (is_wide) {
                          fmpz_mat_transpose(*transpose, matrix);
                        }
                        return fmpz_mat_rref_mul(tall->numerators, tall->denominator,
                                                 is_wide ? *transpose : matrix);
                      })};
  if (may_suit_bareiss(a->integers)) {
    jobs.push_back(job([work = std::make_shared<Quotient>(rows, cols)](const FmpzMat& matrix) {
      return fmpz_mat_fflu(work->numerators, work->denominator, nullptr, matrix, /*rank_check=*/0);
    }));
  }
  return fastest_job(jobs);
}

Job<RationalMatrix> product(const ProductInput& input, const Context& context) {
  flint_set_num_threads(std::max(context.threads, 1));
  const auto a = std::make_shared<FmpzMat>(input.a.numerators());
  const auto b = std::make_shared<FmpzMat>(input.b.numerators());
  const auto denominator = std::make_shared<Fmpz>(input.a.denominator() * input.b.denominator());
  const auto job = [=](auto multiply) {
    return job_of_quotient(a->rows(), b->cols(), [=](Quotient& c) {
      multiply(c.numerators, *a, *b);
      fmpz_set(c.denominator, *denominator);
      cancel(c);
    });
  };
  std::vector jobs = {job(fmpz_mat_mul)};
  if (FmpzMat c(a->rows(), b->cols()); fmpz_mat_mul_blas(c, *a, *b) != 0) {
    jobs.push_back(job(fmpz_mat_mul_blas));
  }
  if (input.a.denominator() != 1 || input.b.denominator() != 1) {
    jobs.push_back(job_of_fractions(
        a->rows(), b->cols(),
        [left = std::make_shared<FmpqMat>(input.a), right = std::make_shared<FmpqMat>(input.b)](
            FmpqMat& c) { fmpq_mat_mul(c, *left, *right); }));
  }
  return fastest_job(jobs);
}

}  // namespace residua::bench::flint
