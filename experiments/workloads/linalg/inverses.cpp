#include <algorithm>

#include "experiments/workloads/integers/matrix_input.hpp"
#include "experiments/workloads/integers/ranked_matrix.hpp"
#include "experiments/workloads/linalg/checks.hpp"
#include "experiments/workloads/roles.hpp"
#include "residua/linalg/detail/methods.hpp"
#include "residua/linalg/linalg.hpp"
#include "residua/linalg/paper/methods.hpp"

namespace residua::bench {
namespace {

IntegerMatrix nonsingular_matrix(const Point& point, Random& random) {
  if (point.has("file")) {
    return file_matrix(point);
  }
  const std::size_t size = point.integer("size");
  return full_rank_matrix(structure_of(point), random, size, size, digits_of(point));
}

void check_nonsingular(const Point& point) {
  check_square_matrix(point);
  if (!point.has("file")) {
    return;
  }
  const IntegerMatrix a = file_matrix(point);
  if (const std::size_t found = rank(a); found < a.rows()) {
    throw InvalidInput(point.text("file") + ": " + SingularMatrix(a.rows(), found).what() +
                       "; the workload `pseudoinverse` takes any matrix");
  }
}

std::size_t full_rank(const Point& point) {
  return std::min(point.integer("rows"), point.integer("cols"));
}

Parameter rank_parameter() {
  Parameter result = dimension_parameter("rank", "the matrix's rank; by default, full");
  result.min = 0;
  result.fallback = [](const Point& point) {
    return point.has("rows") && point.has("cols") ? std::to_string(full_rank(point)) : "";
  };
  return result;
}

IntegerMatrix matrix_of_rank(const Point& point, Random& random) {
  if (point.has("file")) {
    return file_matrix(point);
  }
  const Structure& structure = structure_of(point);
  const std::size_t rows = point.integer("rows");
  const std::size_t cols = point.integer("cols");
  const std::size_t rank = point.integer("rank");
  // Random matrices are products at every rank, so that a sweep of the rank compares like with
  // like.
  if (rank == full_rank(point) && structure.name != "random") {
    return full_rank_matrix(structure, random, rows, cols, digits_of(point));
  }
  return product_of_rank(structure, random, rows, cols, rank, digits_of(point));
}

void check_rank(const Point& point) {
  check_matrix_source(point, {"rows", "cols", "rank"});
  if (!point.has("file") && point.integer("rank") > full_rank(point)) {
    throw InvalidInput("`rank` is " + point.text("rank") + ", but that of a " + point.text("rows") +
                       " by " + point.text("cols") + " matrix is at most " +
                       std::to_string(full_rank(point)));
  }
}

using InverseProblem = Problem<IntegerMatrix, RationalMatrix>;

struct PaperMethod {
  const char* name;
  const char* help;
  Matrix<mpq_class> (*compute)(const IntegerMatrix&, const Context&);
};

/// What both workloads have: the fast path, each of its two methods, and those of the paper.
Workload inverse_workload(const InverseProblem& problem, const char* help,
                          RationalMatrix (*fastest)(const RationalMatrix&, const Context&),
                          RationalMatrix (*by)(const detail::Method&, const RationalMatrix&,
                                               const Context&),
                          std::initializer_list<PaperMethod> papers) {
  const auto job_by = [=](const detail::Method* method) {
    return [=](const IntegerMatrix& a, const Context& context) {
      return job_of([=, input = RationalMatrix(a), &context] {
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
                          fast_path(problem, "primes in vector lanes, then CRT",
                                    job_by(&detail::multimodular::method), "-multimodular"),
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
  any.parameters = {dimension_parameter("rows", "rows of the matrix"),
                    dimension_parameter("cols", "columns of the matrix"),
                    rank_parameter(),
                    digits_parameter("the matrix is L U, and each factor has half these digits"),
                    file_parameter(),
                    structure_parameter()};
  any.check = check_rank;
  registry.add(std::move(any));
}

const Plugin inverses_plugin(add_inverses);

}  // namespace

const InverseProblem problems::inverse = {"inverse", nonsingular_matrix,
                                          after_any_runs<verify_inverse>, damage, bytes_of_both};
const InverseProblem problems::pseudoinverse = {
    "pseudoinverse", matrix_of_rank, after_any_runs<verify_pseudoinverse>, damage, bytes_of_both};

}  // namespace residua::bench
