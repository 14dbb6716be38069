#include "experiments/workloads/problem.hpp"
#include "experiments/workloads/support/inverse_checks.hpp"
#include "experiments/workloads/support/matrix_input.hpp"
#include "experiments/workloads/support/random_integers.hpp"
#include "experiments/workloads/support/ranked_matrix.hpp"
#include "residua/linalg/linalg.hpp"

namespace residua::bench {
namespace {

struct System {
  RationalMatrix a;
  RationalMatrix b;
};

System generate(const Point& point, Random& random) {
  const std::size_t size = point.integer("size");
  return {full_rank_matrix(structure_of(point), random, size, size, digits_of(point)),
          random_matrix(random, size, point.integer("sides"), digits_of(point))};
}

bool verify(const System& system, const RationalMatrix& x, std::size_t /*runs*/) {
  return verify_solution(system.a.numerators(), x, system.b.numerators());
}

Job<RationalMatrix> fast_path(const System& system, const Context& context) {
  return job_of([&] { return solve(system.a, system.b, context); });
}

Workload make_workload() {
  const Problem<System, RationalMatrix> problem{generate, verify};
  return {.name = "solve",
          .help = "the exact solution of a nonsingular integer system",
          .parameters = {{.name = "size", .help = "equations and unknowns", .max = 1 << 14},
                         {.name = "digits", .help = "the length of an entry", .max = 1 << 20},
                         {.name = "sides", .help = "right-hand sides", .max = 1 << 14},
                         structure_parameter()},
          .implementations = {problem.fast_path("primes, or Dixon's lifting", fast_path)}};
}

const Registration registration(make_workload);

}  // namespace
}  // namespace residua::bench
