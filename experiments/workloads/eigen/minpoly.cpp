#include "residua/eigen/detail/minpoly.hpp"

#include "experiments/workloads/eigen/block_input.hpp"
#include "experiments/workloads/eigen/checks.hpp"
#include "experiments/workloads/eigen/input.hpp"
#include "experiments/workloads/roles.hpp"
#include "residua/workloads.hpp"

namespace residua::bench {
namespace {

Job<IntegerPolynomial> fast_minpoly(const IntegerMatrix& a, const Context& context) {
  return job_of([&] { return detail::minpoly(a, context); });
}

double minpoly_memory(const Point& point) {
  const EigenBytes bytes = eigen_bytes(point);
  return 4 * bytes.matrix + bytes.images;
}

void add_minpoly(Registry& registry) {
  registry.add(Workload{.name = problems::minpoly.workload,
                        .help = "the minimal polynomial of an integer matrix",
                        .parameters = block_matrix_parameters(),
                        .implementations = {fast_path(problems::minpoly,
                                                      "residua::minimal_polynomial", fast_minpoly)},
                        .phases = {"invariants", "krylov", "images", "crt", "proof"},
                        .counters = {"primes", allowance_counter},
                        .check = check_block_matrix,
                        .memory = minpoly_memory});
}

const Plugin minpoly_plugin(add_minpoly);

}  // namespace

const Problem<IntegerMatrix, IntegerPolynomial> problems::minpoly = {
    "minpoly", block_matrix, after_any_runs<verify_minpoly>, damage, bytes_of_both};

}  // namespace residua::bench
