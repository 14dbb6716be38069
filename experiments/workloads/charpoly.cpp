#include "residua/eigen/detail/charpoly.hpp"

#include "baselines/available.hpp"
#include "baselines/flint/eigen.hpp"
#include "baselines/ntl/eigen.hpp"
#include "experiments/workloads/problem.hpp"
#include "experiments/workloads/support/data_bytes.hpp"
#include "experiments/workloads/support/eigen_checks.hpp"
#include "experiments/workloads/support/eigen_input.hpp"
#include "experiments/workloads/support/matrix_input.hpp"

namespace residua::bench {
namespace {

using Method = IntegerPolynomial (*)(const IntegerMatrix&, const Context&);

auto job_for(Method method) {
  return [method](const IntegerMatrix& a, const Context& context) {
    return job_of([method, &a, &context] { return method(a, context); });
  };
}

IntegerPolynomial berkowitz(const IntegerMatrix& a, const Context& /*context*/) {
  return detail::berkowitz_charpoly(a);
}

double memory(const Point& point) {
  const EigenBytes bytes = eigen_bytes(point);
  return 2 * bytes.matrix + bytes.images;
}

Workload make_workload() {
  const Problem<IntegerMatrix, IntegerPolynomial> problem{
      square_matrix,
      [](const IntegerMatrix& a, const IntegerPolynomial& f, std::size_t /*runs*/) {
        return verify_charpoly(a, f);
      },
      [](const auto& a, const auto& f) { return data_bytes(a) + data_bytes(f); }};
  const auto part = [&](const std::string& name, std::string help, Method method) {
    return problem.implement("residua-" + name, std::move(help), Implementation::Role::fast_path,
                             job_for(method));
  };
  std::vector<Implementation> implementations = {
      problem.fast_path("the fastest of the next three", job_for(detail::charpoly)),
      part("krylov", "the recurrence of Krylov sequences over Z", detail::krylov_charpoly),
      part("hessenberg", "Hessenberg form, a prime in each lane", detail::hessenberg_charpoly),
      part("berkowitz", "Berkowitz's method on GMP", berkowitz),
      problem.baseline("ntl", "NTL::CharPoly, which is probabilistic", baselines::ntl::charpoly),
      problem.baseline("flint", "fmpz_mat_charpoly, or Berkowitz's method where it is faster",
                       RESIDUA_FLINT(baselines::flint::charpoly)),
  };
  for (Implementation& implementation : implementations) {
    implementation.memory = memory;
  }
  return {.name = "charpoly",
          .help = "the characteristic polynomial of an integer matrix",
          .parameters = eigen_parameters(),
          .implementations = std::move(implementations),
          .phases = {"krylov", "images", "crt"},
          .counters = {"primes", "hessenberg_primes", allowance_counter},
          .check = check_square_matrix};
}

const Registration registration(make_workload);

}  // namespace
}  // namespace residua::bench
