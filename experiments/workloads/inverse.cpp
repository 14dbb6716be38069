#include "baselines/available.hpp"
#include "baselines/flint/integer_matrix.hpp"
#include "baselines/gmp/integer_matrix.hpp"
#include "baselines/ntl/integer_matrix.hpp"
#include "experiments/workloads/problem.hpp"
#include "experiments/workloads/support/data_bytes.hpp"
#include "experiments/workloads/support/inverse_checks.hpp"
#include "experiments/workloads/support/matrix_input.hpp"
#include "experiments/workloads/support/matrix_job.hpp"
#include "experiments/workloads/support/ranked_matrix.hpp"
#include "residua/linalg/detail/methods.hpp"
#include "residua/linalg/linalg.hpp"
#include "residua/linalg/paper/methods.hpp"

namespace residua::bench {
namespace {

IntegerMatrix generate(const Point& point, Random& random) {
  if (point.has("file")) {
    return file_matrix(point);
  }
  const std::size_t size = point.integer("size");
  return full_rank_matrix(structure_of(point), random, size, size, digits_of(point));
}

void check(const Point& point) {
  check_square_matrix(point);
  if (!point.has("file")) {
    return;
  }
  const IntegerMatrix a = file_matrix(point);
  if (const std::size_t found = rank(a); found < a.rows()) {
    throw InvalidInput(point.text("file") + ": " + SingularMatrix(a.rows(), found).what() +
                       "; the workload `pseudoinverse` takes any matrix");
  }
}

template <const detail::Method& Chosen>
RationalMatrix by(const RationalMatrix& a, const Context& context) {
  return detail::inverse_by(Chosen, a, context);
}

Workload make_workload() {
  const Problem<IntegerMatrix, RationalMatrix> problem{
      generate,
      [](const IntegerMatrix& a, const RationalMatrix& x, std::size_t /*runs*/) {
        return verify_inverse(a, x);
      },
      [](const auto& a, const auto& x) { return data_bytes(a) + data_bytes(x); }};
  std::vector<Parameter> parameters = square_matrix_parameters();
  parameters.push_back(structure_parameter());
  return {
      .name = "inverse",
      .help = "the exact inverse of a nonsingular integer matrix",
      .parameters = std::move(parameters),
      .implementations =
          {
              problem.fast_path("the fastest of the library's methods", matrix_job(inverse)),
              problem.implement("residua-multimodular", "primes in vector lanes, then CRT",
                                Implementation::Role::fast_path,
                                matrix_job(by<detail::multimodular::method>)),
              problem.implement("residua-fraction-free", "Bareiss's elimination on GMP",
                                Implementation::Role::fast_path,
                                matrix_job(by<detail::fraction_free::method>)),
              problem.paper("faddeev-division", "Faddeev's recurrence over Z, then one division",
                            fractions_job(paper::inverse_by_faddeev_division)),
              problem.paper("faddeev-division-gmp", "the same with GMP's GCD, not Euclid's",
                            fractions_job(paper::inverse_by_faddeev_division_gmp)),
              problem.paper("faddeev-crt", "Faddeev's recurrence modulo primes, Garner, Euclid",
                            fractions_job(paper::inverse_by_faddeev_crt)),
              problem.paper("newton-schulz", "lifting modulo p^(2^l), then Euclid",
                            fractions_job(paper::inverse_by_newton_schulz)),
              problem.baseline("ntl", "NTL::inv, which is probabilistic",
                               baselines::ntl::integer_inverse),
              problem.baseline("flint", "fmpz_mat_solve_fflu, or fmpz_mat_inv for large sizes",
                               RESIDUA_FLINT(baselines::flint::integer_inverse)),
              problem.baseline("flint-stock", "fmpz_mat_inv, which wins where the inverse is short",
                               RESIDUA_FLINT(baselines::flint::stock_integer_inverse)),
              problem.baseline("gmp", "fraction-free elimination", baselines::gmp::integer_inverse),
          },
      .phases = {"images", "reconstruction", "garner", "lifting", "euclid", "recurrence",
                 "division"},
      .counters = {"primes", "p", "l", "bound_digits", "excess_digits", allowance_counter},
      .check = check};
}

const Registration registration(make_workload);

}  // namespace
}  // namespace residua::bench
