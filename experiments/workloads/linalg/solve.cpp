#include "experiments/workloads/integers/matrix_input.hpp"
#include "experiments/workloads/integers/random_integers.hpp"
#include "experiments/workloads/linalg/checks.hpp"
#include "experiments/workloads/roles.hpp"
#include "residua/linalg/linalg.hpp"

namespace residua::bench {
namespace {

LinearSystem random_system(const Point& point, Random& random) {
  return {nonsingular_matrix(point, random),
          random_matrix(random, point.integer("size"), point.integer("sides"), digits_of(point))};
}

bool verify_system(const LinearSystem& system, const RationalMatrix& x, std::size_t /*runs*/) {
  return verify_solution(system.a, x, system.b);
}

Job<RationalMatrix> fast_solution(const LinearSystem& system, const Context& context) {
  return job_of([&] { return solve(system.a, system.b, context); });
}

void add_solve(Registry& registry) {
  const auto& problem = problems::solve;
  registry.add(Workload{
      .name = problems::solve.workload,
      .help = "the exact solution of a nonsingular system",
      .parameters = {{.name = "size", .help = "equations and unknowns", .max = 1 << 14},
                     {.name = "digits",
                      .help = "the length of an entry, also on the right-hand side",
                      .max = 1 << 20},
                     {.name = "sides",
                      .help = "right-hand sides",
                      .max = 1 << 14,
                      .fallback = [](const Point&) { return "1"; }},
                     structure_parameter(Entries::fractions)},
      .implementations = {fast_path(problem, "primes, or Dixon's lifting", fast_solution)}});
}

const Plugin solve_plugin(add_solve);

}  // namespace

const Problem<LinearSystem, RationalMatrix> problems::solve = {"solve", random_system,
                                                               verify_system, damage};

}  // namespace residua::bench
