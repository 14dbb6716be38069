#include <algorithm>

#include "experiments/workloads/eigen/checks.hpp"
#include "experiments/workloads/eigen/input.hpp"
#include "experiments/workloads/integers/matrix_input.hpp"
#include "experiments/workloads/roles.hpp"
#include "residua/eigen/paper/eigenvectors.hpp"

namespace residua::bench {
namespace {

using Answer = std::vector<Eigenspace>;

EigenInput eigen_input(const Point& point, Random& random) {
  FactoredMatrix factored = factored_matrix(point, random);
  const bool repeated = std::any_of(factored.factors.begin(), factored.factors.end(),
                                    [](const detail::Factor& f) { return f.multiplicity > 1; });
  return {std::move(factored.matrix), repeated};
}

Job<Answer> fast_eigenspaces(const EigenInput& input, const Context& context) {
  return job_of([&] { return eigenspaces(input.matrix, context); });
}

Job<Answer> algorithm_1(const EigenInput& input, const Point& point, const Context& context) {
  const IntegerMatrix& a = simple_matrix(input);
  return job_of([&, blocks = point.integer("blocks")] {
    return paper::simple_eigenspaces(a, blocks, context);
  });
}

bool verify_spaces(const EigenInput& input, const Answer& spaces, std::size_t /*runs*/) {
  return verify_eigenspaces(input.matrix.numerators(), spaces);
}

double eigenvectors_memory(const Point& point) {
  const EigenBytes bytes = eigen_bytes(point);
  const std::size_t blocks = point.integer("blocks");
  const double powers = blocks == 1 ? 0 : 4 * bytes.full_power / blocks;
  return 2 * bytes.matrix + bytes.images + 3 * bytes.sequence + powers;
}

double bytes_of(const EigenInput& input, const Answer& spaces) {
  double total = data_bytes(input.matrix);
  for (const Eigenspace& space : spaces) {
    total += data_bytes(space.factor) + data_bytes(space.basis);
  }
  return total;
}

void add_eigenvectors(Registry& registry) {
  const auto& problem = problems::eigenvectors;
  std::vector<Parameter> parameters = square_matrix_parameters();
  parameters.push_back(blocks_parameter(1));
  registry.add(Workload{
      .name = problems::eigenvectors.workload,
      .help = "the factored characteristic polynomial of an integer matrix, and all eigenspaces",
      .parameters = std::move(parameters),
      .implementations = {fast_path(problem, "residua::eigenspaces", fast_eigenspaces),
                          of_paper_at_point(problem, "algorithm-1",
                                            "after the fast path's factored polynomial",
                                            algorithm_1)},
      .phases = {"charpoly", "factor", "seeds", "horner"},
      .counters = {"primes", "recoveries", allowance_counter},
      .check = check_square_matrix,
      .memory = eigenvectors_memory});
}

const Plugin eigenvectors_plugin(add_eigenvectors);

}  // namespace

const Problem<EigenInput, std::vector<Eigenspace>> problems::eigenvectors = {
    "eigenvectors", eigen_input, verify_spaces, damage, bytes_of};

}  // namespace residua::bench
