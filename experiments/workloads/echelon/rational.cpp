#include <string>

#include "experiments/workloads/echelon/problem.hpp"
#include "experiments/workloads/integers/matrix_input.hpp"
#include "experiments/workloads/roles.hpp"
#include "residua/linalg/linalg.hpp"

namespace residua::bench {
namespace {

double rational_bytes(const RankInput& input, const RationalMatrix& answer) {
  return bytes_of_both(input.matrix, answer);
}

Workload rational_workload(const Problem<RankInput, RationalMatrix>& problem,
                           const std::string& answer,
                           RationalMatrix (*compute)(const RationalMatrix&, const Context&)) {
  const auto job = [compute](const RankInput& input, const Context& context) {
    return job_of([compute, &input, &context] { return compute(input.matrix, context); });
  };
  return {.name = problem.workload,
          .help = answer + " of a matrix of integers or fractions",
          .parameters = ranked_matrix_parameters(Entries::fractions),
          .implementations = {fast_path(problem, "the fastest of the library's methods", job)},
          .counters = {allowance_counter},
          .check = check_ranked_matrix};
}

void add_rational_echelon(Registry& registry) {
  registry.add(
      rational_workload(problems::rref, "the reduced row echelon form", reduced_echelon_form));
  registry.add(rational_workload(problems::nullspace, "a basis of the nullspace", nullspace));
}

const Plugin rational_echelon_plugin(add_rational_echelon);

}  // namespace

const Problem<RankInput, RationalMatrix> problems::rref = {"rref", rank_input, verify_form, damage,
                                                           rational_bytes};
const Problem<RankInput, RationalMatrix> problems::nullspace = {
    "nullspace", rank_input, verify_basis, damage_basis, rational_bytes};

}  // namespace residua::bench
