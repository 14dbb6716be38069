#include "residua/workloads.hpp"

#include <string>

#include "experiments/workloads/eigen/block_input.hpp"
#include "experiments/workloads/eigen/checks.hpp"
#include "experiments/workloads/eigen/input.hpp"
#include "experiments/workloads/integers/matrix_input.hpp"
#include "experiments/workloads/roles.hpp"
#include "residua/core/detail/observe.hpp"
#include "residua/multimod/bounds.hpp"

namespace residua::bench {
namespace {

using JordanSpaces = std::vector<GeneralizedEigenspace>;

Job<JordanSpaces> fast_chains(const IntegerMatrix& a, const Context& context) {
  return job_of([&context, matrix = RationalMatrix(a), bits = multimod::max_bits(a)] {
    detail::report_counter(context, "entry_bits", bits);
    return jordan_chains(matrix, context);
  });
}

/// The workload `eigenvectors` on a random matrix of the point's size, with entries of one digit.
Trial random_eigenspaces(const Point& point, Random& random, const Context& context) {
  const std::size_t size = point.has("file") ? file_matrix(point).rows() : point.integer("size");
  const Point plain = {
      {{"size", std::to_string(size)}, {"digits", "1"}, {"threads", point.text("threads")}}};
  const auto make = [](const EigenInput& input, const Context& given) {
    return job_of([&] { return eigenspaces(input.matrix, given); });
  };
  return problems::eigenvectors.implement(Implementation::Role::limit, "", "", make)
      .prepare(plain, random, context);
}

void damage_chains(JordanSpaces& spaces, Damage where) {
  JordanChain& chain = item_for(where, item_for(where, spaces).chains);
  damage(item_for(where, item_for(where, chain)), where);
}

double bytes_with_chains(const IntegerMatrix& a, const JordanSpaces& spaces) {
  double total = data_bytes(a);
  for (const GeneralizedEigenspace& space : spaces) {
    total += data_bytes(space.factor) + data_bytes(space.chains);
  }
  return total;
}

double jordan_memory(const Point& point) {
  const EigenBytes bytes = eigen_bytes(point);
  return 4 * bytes.matrix + bytes.images + 3 * bytes.sequence;
}

void add_jordan(Registry& registry) {
  registry.add(Workload{
      .name = problems::jordan.workload,
      .help = "the Jordan chains of an integer matrix, for all eigenvalues",
      .parameters = block_matrix_parameters(),
      .implementations = {fast_path(problems::jordan, "residua::jordan_chains", fast_chains),
                          {"eigenspaces",
                           "residua::eigenspaces on a random matrix of this size and one digit",
                           Implementation::Role::limit, random_eigenspaces}},
      .phases = {"invariants", "krylov", "images", "factor", "seeds", "horner"},
      .counters = {"entry_bits", allowance_counter},
      .check = check_block_matrix,
      .memory = jordan_memory});
}

const Plugin jordan_plugin(add_jordan);

}  // namespace

const Problem<IntegerMatrix, std::vector<GeneralizedEigenspace>> problems::jordan = {
    "jordan", block_matrix, after_any_runs<verify_jordan_chains>, damage_chains, bytes_with_chains};

}  // namespace residua::bench
