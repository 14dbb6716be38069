#include "experiments/workloads/integers/allocation.hpp"
#include "experiments/workloads/integers/matrix_input.hpp"
#include "experiments/workloads/linalg/checks.hpp"
#include "experiments/workloads/roles.hpp"
#include "residua/linalg/detail/methods.hpp"
#include "residua/linalg/linalg.hpp"
#include "residua/linalg/paper/methods.hpp"

namespace residua::bench {
namespace {

/// A plain copy would allocate a limb for each zero, which counts towards the peak memory.
IntegerMatrix lean_copy(const IntegerMatrix& a) {
  return IntegerMatrix(a.view());
}

IntegerMatrix matrix_to_invert(const Point& point, Random& random) {
  return lean_copy(nonsingular_matrix(point, random).numerators());
}

IntegerMatrix matrix_to_pseudoinvert(const Point& point, Random& random) {
  return matrix_of_rank(point, random).numerators();
}

void check_nonsingular(const Point& point) {
  check_square_matrix(point);
  if (!point.has("file")) {
    return;
  }
  const RationalMatrix a = file_matrix(point);
  if (const std::size_t found = rank(a); found < a.rows()) {
    throw InvalidInput(point.text("file") + ": " + SingularMatrix(a.rows(), found).what() +
                       "; the workload `pseudoinverse` takes any matrix");
  }
}

using InverseProblem = Problem<IntegerMatrix, RationalMatrix>;

struct PaperMethod {
  const char* name;
  const char* help;
  Matrix<mpq_class> (*compute)(const IntegerMatrix&, const Context&);
};

/// What both workloads have: the fast path, each of its methods, and those of the paper.
Workload inverse_workload(const InverseProblem& problem, const char* help,
                          RationalMatrix (*fastest)(const RationalMatrix&, const Context&),
                          RationalMatrix (*by)(const detail::Method&, const RationalMatrix&,
                                               const Context&),
                          std::initializer_list<PaperMethod> papers) {
  using detail::Hybrid;
  using detail::multimodular::method_with;
  const auto job_by = [=](const detail::Method* method) {
    return [=](const IntegerMatrix& a, const Context& context) {
      return job_of([=, input = RationalMatrix(lean_copy(a)), &context] {
        return method != nullptr ? by(*method, input, context) : fastest(input, context);
      });
    };
  };
  Workload workload = {
      .name = problem.workload,
      .help = help,
      .parameters = {},
      .implementations = {fast_path(problem, "the fastest of the library's methods",
                                    job_by(nullptr)),
                          fast_path(problem, "primes and CRT, with lifting where that is faster",
                                    job_by(&detail::multimodular::method), "-multimodular"),
                          fast_path(problem, "the same, never with lifting",
                                    job_by(&method_with<Hybrid::never>), "-crt"),
                          fast_path(problem,
                                    "two lifted solves and a few primes, where these suffice",
                                    job_by(&method_with<Hybrid::always>), "-hybrid"),
                          fast_path(problem, "Bareiss's elimination on GMP",
                                    job_by(&detail::fraction_free::method), "-fraction-free")},
      .phases = {"images", "reconstruction", "garner", "lifting", "euclid", "recurrence",
                 "division"},
      .counters = {"primes", "p", "l", "bound_digits", "excess_digits", allowance_counter}};
  for (const PaperMethod& method : papers) {
    workload.implementations.push_back(of_paper(
        problem, method.name, method.help,
        [method](const IntegerMatrix& a, const Context& context) {
          auto job = job_of([method, &a, &context] { return method.compute(a, context); });
          return Job<RationalMatrix>{std::move(job.run), [fractions = std::move(job.answer)] {
                                       return RationalMatrix::from_entries(fractions());
                                     }};
        }));
  }
  return workload;
}

void add_inverses(Registry& registry) {
  Workload square = inverse_workload(
      problems::inverse, "the exact inverse of a nonsingular integer matrix", inverse,
      detail::inverse_by,
      {{"faddeev-division", "Faddeev's recurrence over Z, then one division",
        paper::inverse_by_faddeev_division},
       {"faddeev-division-gmp", "the same with GMP's GCD, not Euclid's",
        paper::inverse_by_faddeev_division_gmp},
       {"faddeev-crt", "Faddeev's recurrence modulo primes, Garner, Euclid",
        paper::inverse_by_faddeev_crt},
       {"newton-schulz", "lifting modulo p^(2^l), then Euclid", paper::inverse_by_newton_schulz}});
  square.implementations.push_back(
      allocation_limit(problems::inverse, [](const IntegerMatrix& a) { return inverse(a); }));
  square.parameters = square_matrix_parameters();
  square.check = check_nonsingular;
  registry.add(std::move(square));

  Workload any = inverse_workload(
      problems::pseudoinverse, "the exact Moore-Penrose inverse of an integer matrix",
      pseudoinverse, detail::pseudoinverse_by,
      {{"penrose-division", "Decell-Leverrier over Z, then one division",
        paper::pseudoinverse_by_penrose_division},
       {"penrose-division-gmp", "the same with GMP's GCD, not Euclid's",
        paper::pseudoinverse_by_penrose_division_gmp},
       {"penrose-crt", "Decell-Leverrier modulo primes, Garner, Euclid",
        paper::pseudoinverse_by_penrose_crt},
       {"hermite", "Hermite's formula with Newton-Schulz lifting",
        paper::pseudoinverse_by_hermite}});
  any.parameters = ranked_matrix_parameters();
  any.check = check_ranked_matrix;
  registry.add(std::move(any));
}

const Plugin inverses_plugin(add_inverses);

}  // namespace

const InverseProblem problems::inverse = {"inverse", matrix_to_invert,
                                          after_any_runs<verify_inverse>, damage, bytes_of_both};
const InverseProblem problems::pseudoinverse = {"pseudoinverse", matrix_to_pseudoinvert,
                                                after_any_runs<verify_pseudoinverse>, damage,
                                                bytes_of_both};

}  // namespace residua::bench
