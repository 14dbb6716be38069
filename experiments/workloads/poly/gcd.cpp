#include <algorithm>
#include <cstdint>
#include <limits>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "experiments/workloads/poly/input.hpp"
#include "experiments/workloads/roles.hpp"
#include "residua/core/error.hpp"
#include "residua/poly/gcd.hpp"
#include "residua/poly/paper/nary_search.hpp"
#include "residua/poly/paper/remainder_sequence.hpp"

namespace residua::bench {
namespace {

constexpr std::uint64_t max_degree = 10'000'000;
constexpr std::uint64_t max_digits = 10'000'000;
constexpr std::uint64_t max_arity = 1024;
constexpr std::size_t sparse_terms = 4;

GcdShape shape_of(const Point& point) {
  return {.degree = point.integer("degree"),
          .other_degree = point.integer(point.has("other_degree") ? "other_degree" : "degree"),
          .gcd_degree = point.integer("gcd_degree"),
          .digits = point.integer("digits"),
          .terms = point.text("structure") == "sparse" ? sparse_terms
                                                       : std::numeric_limits<std::size_t>::max()};
}

std::vector<Parameter> parameters() {
  const auto constant = [](const char* text) {
    return [text](const Point& /*point*/) { return std::string(text); };
  };
  return {{.name = "degree", .help = "the first polynomial's degree", .max = max_degree},
          {.name = "other_degree",
           .help = "the second polynomial's degree; by default the same",
           .max = max_degree,
           .optional = true},
          {.name = "gcd_degree",
           .help = "the degree of their GCD",
           .effect = Parameter::Effect::input,
           .min = 0,
           .max = max_degree},
          {.name = "digits",
           .help = "decimal digits of the coefficients of the GCD and of the cofactors",
           .max = max_digits},
          {.name = "structure",
           .help = "dense random factors, factors of four terms, or the paper's printed example",
           .kind = Parameter::Kind::choice,
           .effect = Parameter::Effect::input,
           .choices = {"random", "sparse", "printed"},
           .fallback = constant("random")},
          {.name = "arity",
           .help = "the n of the `nary` searches, which use up to n - 1 threads",
           .effect = Parameter::Effect::setting,
           .min = 2,
           .max = max_arity,
           .fallback = constant("4")}};
}

void check(const Point& point) {
  const GcdShape shape = shape_of(point);
  if (shape.gcd_degree > std::min(shape.degree, shape.other_degree)) {
    throw InvalidInput("`gcd_degree` is " + point.text("gcd_degree") +
                       ", but it can be at most the lesser of the degrees " + point.text("degree") +
                       " and " + std::to_string(shape.other_degree));
  }
  if (point.text("structure") == "printed" && (shape.degree != 6 || shape.other_degree != 8 ||
                                               shape.gcd_degree != 2 || shape.digits != 1)) {
    throw InvalidInput(
        "the printed example needs `degree` 6, `other_degree` 8, `gcd_degree` 2 and `digits` 1");
  }
}

GcdInput generate(const Point& point, Random& random) {
  return point.text("structure") == "printed" ? printed_gcd_input()
                                              : random_gcd_input(shape_of(point), random);
}

double bytes_of(const GcdInput& input, const IntegerPolynomial& answer) {
  return data_bytes(input.u) + data_bytes(input.v) + data_bytes(answer);
}

bool verify(const GcdInput& input, const IntegerPolynomial& answer, std::size_t /*runs*/) {
  return answer == input.gcd;
}

/// The bytes of an integer as long as a product of `factors` coefficients of the input.
double entry_bytes(const GcdShape& shape, double factors) {
  constexpr double overhead = 48;
  return overhead + factors * static_cast<double>(shape.digits + 1);
}

/// Making the input takes about four times its size, and no implementation takes more.
double input_bytes(const Point& point) {
  const GcdShape shape = shape_of(point);
  return 5 * static_cast<double>(shape.degree + shape.other_degree) * entry_bytes(shape, 1);
}

/// Each probe keeps a matrix. The entries of its upper triangle are minors, on average of a third
/// of its order.
double search_bytes(const Point& point, std::size_t arity) {
  const GcdShape shape = shape_of(point);
  const auto order = static_cast<double>(shape.degree + shape.other_degree);
  const auto matrices = static_cast<double>(std::min(arity, shape.degree + 1));
  return matrices * order * order * entry_bytes(shape, order / 3);
}

/// A search of the point's arity, unless `options` has one of its own.
Implementation search(std::string name, std::string help, paper::SearchOptions options) {
  const auto options_at = [options](const Point& point) {
    paper::SearchOptions result = options;
    result.arity = options.arity != 0 ? options.arity : point.integer("arity");
    return result;
  };
  Implementation result = of_paper_at_point(
      problems::poly_gcd, std::move(name), std::move(help),
      [options_at](const GcdInput& input, const Point& point, const Context& context) {
        const auto searcher = std::make_shared<paper::NarySearch>(options_at(point), context);
        return job_of([searcher, &input] { return searcher->gcd(input.u, input.v); });
      });
  result.projects = true;
  result.memory = [options_at](const Point& point) {
    return search_bytes(point, options_at(point).arity);
  };
  return result;
}

std::vector<Implementation> implementations() {
  const auto fast = [](const GcdInput& input, const Context& context) {
    return job_of([&input, &context] { return gcd(input.u, input.v, context); });
  };
  const auto remainders = [](const GcdInput& input, const Context& /*context*/) {
    return job_of([&input] { return paper::gcd_by_remainder_sequence(input.u, input.v); });
  };
  const auto& problem = problems::poly_gcd;
  return {fast_path(problem, "modular, on the vector kernels, and proven by division", fast),
          search("binary", "binary search for the degree, by subresultants", {.arity = 2}),
          search("nary", "n-ary search, with the probes of a round in parallel", {.arity = 0}),
          search("nary-cancel", "`nary` that stops the probes that no longer matter",
                 {.arity = 0, .cancel = true}),
          search("nary-balanced", "`nary` with parts of equal cost in place of equal length",
                 {.arity = 0, .balance = true}),
          search("nary-both", "`nary` with both of these",
                 {.arity = 0, .cancel = true, .balance = true}),
          of_paper(problem, "remainders", "the subresultant remainder sequence", remainders)};
}

void add_gcd(Registry& registry) {
  registry.add(
      Workload{.name = problems::poly_gcd.workload,
               .help = "the GCD of two polynomials over the integers",
               .parameters = parameters(),
               .implementations = implementations(),
               .phases = {"images", "reconstruction", "proof"},
               .counters = {"primes", "rounds", "probes", "critical_work", allowance_counter},
               .check = check,
               .memory = input_bytes});
}

const Plugin gcd_plugin(add_gcd);

}  // namespace

const Problem<GcdInput, IntegerPolynomial> problems::poly_gcd = {"poly-gcd", generate, verify,
                                                                 damage, bytes_of};

}  // namespace residua::bench
