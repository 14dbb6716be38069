#include <algorithm>

#include "baselines/available.hpp"
#include "baselines/flint/eigen.hpp"
#include "baselines/ntl/eigen.hpp"
#include "experiments/workloads/problem.hpp"
#include "experiments/workloads/support/data_bytes.hpp"
#include "experiments/workloads/support/eigen_checks.hpp"
#include "experiments/workloads/support/eigen_input.hpp"
#include "experiments/workloads/support/matrix_input.hpp"
#include "residua/eigen/paper/eigenvectors.hpp"

namespace residua::bench {
namespace {

using Answer = std::vector<Eigenspace>;

struct Input {
  RationalMatrix matrix;
  bool has_repeated_eigenvalue;
  std::size_t blocks;
};

using Eigenproblem = Problem<Input, Answer>;

Input generate(const Point& point, Random& random) {
  FactoredMatrix factored = factored_matrix(point, random);
  const bool repeated = std::any_of(factored.factors.begin(), factored.factors.end(),
                                    [](const detail::Factor& f) { return f.multiplicity > 1; });
  return {std::move(factored.matrix), repeated, point.integer("blocks")};
}

const IntegerMatrix& simple_matrix(const Input& input) {
  if (input.has_repeated_eigenvalue) {
    throw Unsupported("the matrix has a repeated eigenvalue");
  }
  return input.matrix.numerators();
}

Job<Answer> fast(const Input& input, const Context& context) {
  return job_of([&] { return eigenspaces(input.matrix, context); });
}

Job<Answer> algorithm_1(const Input& input, const Context& context) {
  const IntegerMatrix& a = simple_matrix(input);
  return job_of([&] { return paper::simple_eigenspaces(a, input.blocks, context); });
}

template <Job<Answer> (*Make)(const IntegerMatrix&, const Context&)>
Job<Answer> composed(const Input& input, const Context& context) {
  return Make(simple_matrix(input), context);
}

double memory(const Point& point) {
  const EigenBytes bytes = eigen_bytes(point);
  const std::size_t blocks = point.integer("blocks");
  const double powers = blocks == 1 ? 0 : 4 * bytes.full_power / blocks;
  return 2 * bytes.matrix + bytes.images + 3 * bytes.sequence + powers;
}

double bytes_of(const Input& input, const Answer& spaces) {
  double total = data_bytes(input.matrix);
  for (const Eigenspace& space : spaces) {
    total += data_bytes(space.factor) + data_bytes(space.basis);
  }
  return total;
}

Workload make_workload() {
  const Eigenproblem problem{generate,
                             [](const Input& input, const Answer& spaces, std::size_t /*runs*/) {
                               return verify_eigenspaces(input.matrix.numerators(), spaces);
                             },
                             bytes_of};
  std::vector<Implementation> implementations = {
      problem.fast_path("residua::eigenspaces", fast),
      problem.paper("algorithm-1", "after the fast path's factored polynomial", algorithm_1),
      problem.baseline("ntl", "composed from CharPoly, SFFactor and Horner's rule",
                       composed<baselines::ntl::eigenspaces>),
      problem.baseline("flint",
                       "composed from fmpz_mat_charpoly, fmpz_poly_factor and Horner's rule",
                       RESIDUA_FLINT(composed<baselines::flint::eigenspaces>)),
  };
  for (Implementation& implementation : implementations) {
    implementation.memory = memory;
  }
  std::vector<Parameter> parameters = eigen_parameters();
  parameters.push_back(blocks_parameter(1));
  return {
      .name = "eigenvectors",
      .help = "the factored characteristic polynomial of an integer matrix, and all eigenspaces",
      .parameters = std::move(parameters),
      .implementations = std::move(implementations),
      .phases = {"charpoly", "factor", "seeds", "horner"},
      .counters = {"primes", "recoveries", allowance_counter},
      .check = check_square_matrix};
}

const Registration registration(make_workload);

}  // namespace
}  // namespace residua::bench
