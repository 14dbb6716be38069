#include <algorithm>
#include <memory>
#include <vector>

#include "baselines/fastest.hpp"
#include "baselines/flint/adapters.hpp"
#include "baselines/flint/cleared_rows.hpp"
#include "baselines/flint/quotient.hpp"
#include "baselines/normal_basis.hpp"

namespace residua::bench::flint {
namespace {

using EchelonRoutine = slong (*)(fmpz_mat_struct*, fmpz*, const fmpz_mat_struct*);

std::vector<EchelonRoutine> echelon_routines(const FmpzMat& a, std::size_t rank) {
  if (may_suit_bareiss(a, static_cast<slong>(rank))) {
    return {fmpz_mat_rref_mul, fmpz_mat_rref_fflu};
  }
  return {fmpz_mat_rref_mul};
}

/// Moves the entries of an echelon form into a basis with a column for each free unknown.
void move_into_basis(Quotient& form, slong rank, FmpzMat& basis) {
  fmpz_mat_zero(basis);
  std::vector<slong> pivots;
  for (slong col = 0; col < basis.rows(); ++col) {
    const slong found = std::ssize(pivots);
    if (found < rank && fmpz_is_zero(form.numerators.entry(found, col)) == 0) {
      pivots.push_back(col);
      continue;
    }
    for (slong i = 0; i < found; ++i) {
      fmpz_swap(basis.entry(pivots[i], col - found), form.numerators.entry(i, col));
    }
    fmpz_neg(basis.entry(col, col - found), form.denominator);
  }
}

}  // namespace

Job<RationalMatrix> rational_rref(const RankInput& input, const Context& context) {
  flint_set_num_threads(std::max(context.threads, 1));
  const auto a = std::make_shared<ClearedRows>(input.matrix);
  std::vector<Job<RationalMatrix>> jobs;
  for (const EchelonRoutine routine : echelon_routines(a->integers, input.rank)) {
    jobs.push_back(job_of_quotient(a->integers.rows(), a->integers.cols(), [=](Quotient& x) {
      a->clear();
      routine(x.numerators, x.denominator, a->integers);
      cancel(x);
    }));
  }
  return fastest_job(jobs);
}

// FLINT clears all of the matrix that is to hold a basis, so it gets no spare columns.
Job<RationalMatrix> rational_nullspace(const RankInput& input, const Context& context) {
  flint_set_num_threads(std::max(context.threads, 1));
  const auto a = std::make_shared<ClearedRows>(input.matrix);
  const auto form = std::make_shared<Quotient>(a->integers.rows(), a->integers.cols());
  const auto job = [&](const auto& routine) {
    const std::size_t cols = input.matrix.cols();
    const auto basis = std::make_shared<FmpzMat>(cols, cols - input.rank);
    return Job<RationalMatrix>{[a, routine, basis] {
                                 a->clear();
                                 routine(*basis, a->integers);
                               },
                               [basis] { return normal_basis(from_flint(*basis)); }};
  };
  std::vector jobs = {
      job([](FmpzMat& x, const FmpzMat& matrix) { fmpz_mat_nullspace(x, matrix); })};
  for (const EchelonRoutine routine : echelon_routines(a->integers, input.rank)) {
    jobs.push_back(job([form, routine](FmpzMat& x, const FmpzMat& matrix) {
      move_into_basis(*form, routine(form->numerators, form->denominator, matrix), x);
    }));
  }
  return fastest_job(jobs);
}

Job<ResidueMatrix> modp_rref(const ModpRankInput& input, const Context& context) {
  flint_set_num_threads(std::max(context.threads, 1));
  const auto a = std::make_shared<NmodMat>(input.entries, input.p);
  const auto form = std::make_shared<NmodMat>(input.entries, input.p);
  const auto run = [a, form] {
    nmod_mat_set(*form, *a);
    nmod_mat_rref(*form);
  };
  return {run, [form] { return from_flint(*form); }};
}

Job<ResidueMatrix> modp_nullspace(const ModpRankInput& input, const Context& context) {
  flint_set_num_threads(std::max(context.threads, 1));
  const std::size_t cols = input.entries.cols();
  const auto a = std::make_shared<NmodMat>(input.entries, input.p);
  const auto basis = std::make_shared<NmodMat>(ResidueMatrix(cols, cols - input.rank), input.p);
  return {[a, basis] { nmod_mat_nullspace(*basis, *a); }, [basis] { return from_flint(*basis); }};
}

}  // namespace residua::bench::flint
