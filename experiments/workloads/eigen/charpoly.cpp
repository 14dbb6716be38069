#include "residua/eigen/detail/charpoly.hpp"

#include "experiments/workloads/eigen/checks.hpp"
#include "experiments/workloads/eigen/input.hpp"
#include "experiments/workloads/integers/matrix_input.hpp"
#include "experiments/workloads/roles.hpp"

namespace residua::bench {
namespace {

IntegerMatrix charpoly_input(const Point& point, Random& random) {
  return square_matrix(point, random).numerators();
}

using Method = IntegerPolynomial (*)(const IntegerMatrix&, const Context&);

auto job_for(Method method) {
  return [method](const IntegerMatrix& a, const Context& context) {
    return job_of([method, &a, &context] { return method(a, context); });
  };
}

IntegerPolynomial berkowitz(const IntegerMatrix& a, const Context& /*context*/) {
  return detail::berkowitz_charpoly(a);
}

double charpoly_memory(const Point& point) {
  const EigenBytes bytes = eigen_bytes(point);
  return 2 * bytes.matrix + bytes.images;
}

void add_charpoly(Registry& registry) {
  const auto& problem = problems::charpoly;
  registry.add(
      Workload{.name = problems::charpoly.workload,
               .help = "the characteristic polynomial of an integer matrix",
               .parameters = square_matrix_parameters(),
               .implementations = {fast_path(problem, "the fastest of the next three",
                                             job_for(detail::charpoly)),
                                   fast_path(problem, "the recurrence of Krylov sequences over Z",
                                             job_for(detail::krylov_charpoly), "-krylov"),
                                   fast_path(problem, "Hessenberg form, a prime in each lane",
                                             job_for(detail::hessenberg_charpoly), "-hessenberg"),
                                   fast_path(problem, "Berkowitz's method on GMP",
                                             job_for(berkowitz), "-berkowitz")},
               .phases = {"krylov", "images", "crt"},
               .counters = {"primes", "hessenberg_primes", allowance_counter},
               .check = check_square_matrix,
               .memory = charpoly_memory});
}

const Plugin charpoly_plugin(add_charpoly);

}  // namespace

const Problem<IntegerMatrix, IntegerPolynomial> problems::charpoly = {
    "charpoly", charpoly_input, after_any_runs<verify_charpoly>, damage, bytes_of_both};

}  // namespace residua::bench
