#include <algorithm>
#include <string>

#include "baselines/available.hpp"
#include "baselines/flint/integer_matrix.hpp"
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

std::size_t full_rank(const Point& point) {
  return std::min(point.integer("rows"), point.integer("cols"));
}

Parameter rank_parameter() {
  Parameter result = dimension_parameter("rank", "the matrix's rank; by default, full");
  result.min = 0;
  result.fallback = [](const Point& point) {
    return point.has("rows") && point.has("cols") ? std::to_string(full_rank(point)) : "";
  };
  return result;
}

IntegerMatrix generate(const Point& point, Random& random) {
  if (point.has("file")) {
    return file_matrix(point);
  }
  const Structure& structure = structure_of(point);
  const std::size_t rows = point.integer("rows");
  const std::size_t cols = point.integer("cols");
  const std::size_t rank = point.integer("rank");
  // Random matrices are products at every rank, so that a sweep of the rank compares like with
  // like.
  if (rank == full_rank(point) && structure.name != "random") {
    return full_rank_matrix(structure, random, rows, cols, digits_of(point));
  }
  return product_of_rank(structure, random, rows, cols, rank, digits_of(point));
}

void check(const Point& point) {
  check_matrix_source(point, {"rows", "cols", "rank"});
  if (!point.has("file") && point.integer("rank") > full_rank(point)) {
    throw InvalidInput("`rank` is " + point.text("rank") + ", but that of a " + point.text("rows") +
                       " by " + point.text("cols") + " matrix is at most " +
                       std::to_string(full_rank(point)));
  }
}

template <const detail::Method& Chosen>
RationalMatrix by(const RationalMatrix& a, const Context& context) {
  return detail::pseudoinverse_by(Chosen, a, context);
}

Workload make_workload() {
  const Problem<IntegerMatrix, RationalMatrix> problem{
      generate,
      [](const IntegerMatrix& a, const RationalMatrix& x, std::size_t /*runs*/) {
        return verify_pseudoinverse(a, x);
      },
      [](const auto& a, const auto& x) { return data_bytes(a) + data_bytes(x); }};
  return {
      .name = "pseudoinverse",
      .help = "the exact Moore-Penrose inverse of an integer matrix",
      .parameters = {dimension_parameter("rows", "rows of the matrix"),
                     dimension_parameter("cols", "columns of the matrix"), rank_parameter(),
                     digits_parameter("the matrix is L U, and each factor has half these digits"),
                     file_parameter(), structure_parameter()},
      .implementations =
          {
              problem.fast_path("the fastest of the library's methods", matrix_job(pseudoinverse)),
              problem.implement("residua-multimodular", "primes in vector lanes, then CRT",
                                Implementation::Role::fast_path,
                                matrix_job(by<detail::multimodular::method>)),
              problem.implement("residua-fraction-free", "Bareiss's elimination on GMP",
                                Implementation::Role::fast_path,
                                matrix_job(by<detail::fraction_free::method>)),
              problem.paper("penrose-division", "Decell-Leverrier over Z, then one division",
                            fractions_job(paper::pseudoinverse_by_penrose_division)),
              problem.paper("penrose-division-gmp", "the same with GMP's GCD, not Euclid's",
                            fractions_job(paper::pseudoinverse_by_penrose_division_gmp)),
              problem.paper("penrose-crt", "Decell-Leverrier modulo primes, Garner, Euclid",
                            fractions_job(paper::pseudoinverse_by_penrose_crt)),
              problem.paper("hermite", "Hermite's formula with Newton-Schulz lifting",
                            fractions_job(paper::pseudoinverse_by_hermite)),
              problem.baseline("ntl", "composed from NTL::gauss, inv and mul; probabilistic",
                               baselines::ntl::integer_pseudoinverse),
              problem.baseline("flint", "composed around the inverse `flint`; the rank is unproven",
                               RESIDUA_FLINT(baselines::flint::integer_pseudoinverse)),
              problem.baseline("flint-stock", "the same around fmpz_mat_inv",
                               RESIDUA_FLINT(baselines::flint::stock_integer_pseudoinverse)),
          },
      .phases = {"images", "reconstruction", "garner", "lifting", "euclid", "recurrence",
                 "division"},
      .counters = {"primes", "p", "l", "bound_digits", "excess_digits", allowance_counter},
      .check = check};
}

const Registration registration(make_workload);

}  // namespace
}  // namespace residua::bench
