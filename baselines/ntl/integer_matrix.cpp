#include "baselines/ntl/adapters.hpp"

#include <NTL/BasicThreadPool.h>
#include <NTL/LLL.h>
#include <NTL/mat_lzz_p.h>

#include <algorithm>
#include <memory>
#include <vector>

#include "baselines/fastest.hpp"
#include "baselines/integers_only.hpp"
#include "baselines/ntl/convert.hpp"

namespace residua::bench::ntl {
namespace {

struct Quotient {
  NTL::mat_ZZ numerators;
  NTL::ZZ denominator;
};

void cancel(Quotient& x) {
  NTL::ZZ common = NTL::abs(x.denominator);
  for (long i = 0; i < x.numerators.NumRows(); ++i) {
    for (const NTL::ZZ& entry : x.numerators[i]) {
      if (NTL::divide(entry, common) == 0) {
        NTL::GCD(common, common, entry);
      }
      if (common == 1) {
        return;
      }
    }
  }
  for (long i = 0; i < x.numerators.NumRows(); ++i) {
    for (NTL::ZZ& entry : x.numerators[i]) {
      entry /= common;
    }
  }
  x.denominator /= common;
}

void invert(Quotient& x, const NTL::mat_ZZ& a) {
  NTL::inv(x.denominator, x.numerators, a);
  cancel(x);
}

/// Columns that are a basis of the column space modulo the current prime.
std::vector<long> pivot_columns(const NTL::mat_ZZ& a) {
  auto echelon = NTL::conv<NTL::mat_zz_p>(a);
  std::vector<long> pivots(NTL::gauss(echelon));
  long col = 0;
  for (long k = 0; k < std::ssize(pivots); ++k) {
    while (echelon[k][col] == 0) {
      ++col;
    }
    pivots[k] = col;
  }
  return pivots;
}

NTL::mat_ZZ transposed_columns(const NTL::mat_ZZ& a, const std::vector<long>& chosen) {
  NTL::mat_ZZ result(NTL::INIT_SIZE, std::ssize(chosen), a.NumRows());
  for (long k = 0; k < result.NumRows(); ++k) {
    for (long i = 0; i < a.NumRows(); ++i) {
      result[k][i] = a[i][chosen[k]];
    }
  }
  return result;
}

NTL::mat_ZZ transposed_rows(const NTL::mat_ZZ& a, const std::vector<long>& chosen) {
  NTL::mat_ZZ result(NTL::INIT_SIZE, a.NumCols(), std::ssize(chosen));
  for (long j = 0; j < a.NumCols(); ++j) {
    for (long k = 0; k < result.NumCols(); ++k) {
      result[j][k] = a[chosen[k]][j];
    }
  }
  return result;
}

/// Requires rows >= columns.
void pseudoinvert_tall(Quotient& x, const NTL::mat_ZZ& a) {
  const std::vector<long> pivots = pivot_columns(a);
  const long rank = std::ssize(pivots);
  if (rank == a.NumRows()) {
    invert(x, a);
    return;
  }
  const NTL::mat_ZZ c_transposed = transposed_columns(a, pivots);
  if (rank == a.NumCols()) {
    invert(x, c_transposed * a);
  } else {
    const NTL::mat_ZZ r_transposed = transposed_rows(a, pivot_columns(c_transposed));
    invert(x, c_transposed * a * r_transposed);
    NTL::mul(x.numerators, r_transposed, x.numerators);
  }
  x.numerators *= c_transposed;
  cancel(x);
}

void pseudoinvert(Quotient& x, const NTL::mat_ZZ& a) {
  if (a.NumRows() >= a.NumCols()) {
    pseudoinvert_tall(x, a);
    return;
  }
  pseudoinvert_tall(x, NTL::transpose(a));
  NTL::transpose(x.numerators, x.numerators);
}

/// Solves for each row of `sides`, since NTL has its unknowns on the left.
void solve_by_lifting(Quotient& x, const NTL::mat_ZZ& a_transposed, const NTL::mat_ZZ& sides) {
  NTL::mat_ZZ solutions(NTL::INIT_SIZE, sides.NumRows(), sides.NumCols());
  std::vector<NTL::ZZ> denominators(sides.NumRows());
  x.denominator = 1;
  for (long k = 0; k < sides.NumRows(); ++k) {
    NTL::solve1(denominators[k], solutions[k], a_transposed, sides[k]);
    x.denominator *= denominators[k] / NTL::GCD(x.denominator, denominators[k]);
  }
  for (long k = 0; k < sides.NumRows(); ++k) {
    if (denominators[k] != x.denominator) {
      solutions[k] *= x.denominator / denominators[k];
    }
  }
  NTL::transpose(x.numerators, solutions);
}

template <class Compute>
Job<RationalMatrix> make_job(const IntegerMatrix& a, const Context& context, Compute compute) {
  NTL::SetNumThreads(std::max(context.threads, 1));
  const auto x = std::make_shared<Quotient>();
  return {[x, compute = std::move(compute), input = to_ntl(a)] { compute(*x, input); },
          [x] { return RationalMatrix(from_ntl(x->numerators), from_ntl(x->denominator)); }};
}

}  // namespace

Job<RationalMatrix> integer_inverse(const IntegerMatrix& a, const Context& context) {
  return make_job(a, context, invert);
}

Job<RationalMatrix> integer_pseudoinverse(const IntegerMatrix& a, const Context& context) {
  const NTL::zz_pContext field(NTL::GenPrime_long(NTL_SP_NBITS));
  return make_job(a, context, [field](Quotient& x, const NTL::mat_ZZ& input) {
    const NTL::zz_pPush push(field);
    pseudoinvert(x, input);
  });
}

Job<RationalMatrix> integer_solution(const LinearSystem& system, const Context& context) {
  const IntegerMatrix& a = integers_only(system.a);
  const NTL::mat_ZZ b = to_ntl(system.b.numerators());
  std::vector jobs = {make_job(IntegerMatrix(a.view().transposed()), context,
                               [sides = NTL::transpose(b)](Quotient& x, const NTL::mat_ZZ& input) {
                                 solve_by_lifting(x, input, sides);
                               })};
  // An inverse takes as long as lifting many columns, so a trial for a few would be wasted.
  constexpr std::size_t columns_for_each_side = 32;
  if (system.b.cols() * columns_for_each_side >= a.cols()) {
    jobs.push_back(make_job(a, context, [b](Quotient& x, const NTL::mat_ZZ& input) {
      NTL::inv(x.denominator, x.numerators, input);
      x.numerators *= b;
      cancel(x);
    }));
  }
  return fastest_job(jobs);
}

Job<mpq_class> integer_determinant(const RationalMatrix& a, const Context& context) {
  NTL::SetNumThreads(std::max(context.threads, 1));
  const auto value = std::make_shared<NTL::ZZ>();
  return {[value, input = to_ntl(integers_only(a))] { NTL::determinant(*value, input); },
          [value] { return mpq_class(from_ntl(*value)); }};
}

Job<std::size_t> integer_rank(const RankInput& input, const Context& context) {
  NTL::SetNumThreads(std::max(context.threads, 1));
  return job_of([a = to_ntl(integers_only(input.matrix))] {
    NTL::mat_ZZ basis = a;
    NTL::ZZ volume;
    return static_cast<std::size_t>(NTL::image(volume, basis));
  });
}

Job<RationalMatrix> integer_product(const ProductInput& input, const Context& context) {
  return make_job(integers_only(input.a), context,
                  [b = to_ntl(integers_only(input.b))](Quotient& x, const NTL::mat_ZZ& a) {
                    NTL::mul(x.numerators, a, b);
                    x.denominator = 1;
                  });
}

}  // namespace residua::bench::ntl
