#pragma once

#include <memory>

#include "baselines/flint/convert.hpp"

/// The answer of FLINT's fraction-free solvers. For the adapters' sources only.
namespace residua::bench::flint {

/// Where `flint` and `flint-stock` meet on the workload `inverse`, with entries of five digits.
inline constexpr slong largest_fraction_free_size = __FLINT_VERSION < 3 ? 110 : 125;

struct Quotient {
  Quotient(slong rows, slong cols) : numerators(rows, cols) {}

  FmpzMat numerators;
  Fmpz denominator;
};

/// Divides by the factor that is common to the denominator and all numerators.
inline void cancel(Quotient& x) {
  Fmpz common;
  fmpz_abs(common, x.denominator);
  for (slong i = 0; i < x.numerators.rows(); ++i) {
    for (slong j = 0; j < x.numerators.cols(); ++j) {
      if (fmpz_divisible(x.numerators.entry(i, j), common) == 0) {
        fmpz_gcd(common, common, x.numerators.entry(i, j));
      }
      if (fmpz_is_one(common.get()) != 0) {
        return;
      }
    }
  }
  fmpz_mat_scalar_divexact_fmpz(x.numerators, x.numerators, common);
  fmpz_divexact(x.denominator, x.denominator, common);
}

inline RationalMatrix from_flint(const Quotient& x) {
  return {from_flint(x.numerators), from_flint(x.denominator)};
}

/// The job whose `run` leaves its answer in the Quotient that it is given.
template <class Run>
Job<RationalMatrix> job_of_quotient(slong rows, slong cols, const Run& run) {
  const auto x = std::make_shared<Quotient>(rows, cols);
  return {[x, run] { run(*x); }, [x] { return from_flint(*x); }};
}

}  // namespace residua::bench::flint
