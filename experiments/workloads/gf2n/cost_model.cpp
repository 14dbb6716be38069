#include <cstddef>
#include <memory>
#include <string>
#include <utility>

#include "experiments/workloads/gf2n/binary_field.hpp"
#include "experiments/workloads/gf2n/thesis_arithmetic.hpp"
#include "experiments/workloads/roles.hpp"
#include "residua/gf2n/paper/cost_model.hpp"

namespace residua::bench {
namespace {

using gf2n::paper::break_even_ratio;
using gf2n::paper::corrected_cost;
using gf2n::paper::Cost;
using gf2n::paper::Method;
using gf2n::paper::printed_cost;

/// Enough operations to hide the call.
constexpr std::size_t sample_operations = 64;

BinaryMatrix thesis_matrix(const Point& point, Random& random) {
  return binary_matrix(thesis_polynomial(point), point, random);
}

Implementation inversion(std::string name, std::string help, Method method) {
  static const Problem<BinaryMatrix, BinaryEntries> problem = {
      "gf2n-cost-model", thesis_matrix, after_any_runs<verify_binary_inverse>, damage};
  return of_paper_at_point(problem, std::move(name), std::move(help),
                           [method](const BinaryMatrix& a, const Point& point, const Context&) {
                             return thesis_inverse(arithmetic_of(point), method, a);
                           });
}

/// A model's time is that of the operations which it counts, with nothing around them.
template <class CostOfSize>
Implementation operations(std::string name, std::string help, CostOfSize cost_of) {
  const auto prepare = [cost_of](const Point& point, Random& random, const Context& context) {
    const std::size_t size = point.integer("size");
    const Cost cost = cost_of(size);
    const auto work =
        std::make_shared<ElementOperations>(point, random, cost.multiplications, cost.divisions);
    // An elimination repeats its few divisors, and the branches of a division depend on no more.
    work->repeat_operands(size);
    const auto run = [work, size, &context] {
      work->run();
      if (context.observer != nullptr) {
        context.observer->counter("fractions_break_even",
                                  break_even_ratio(Method::fractions, size));
        context.observer->counter("batch_break_even", break_even_ratio(Method::batch, size));
      }
    };
    return Trial{run, [work](std::size_t /*runs*/) { return work->verify(); }, nullptr,
                 [work](Damage where) { work->damage_result(where); }};
  };
  return {std::move(name), std::move(help), Implementation::Role::paper, prepare};
}

Implementation model(const std::string& name, Cost (*cost)(Method, std::size_t), Method method) {
  return operations(name, "only the products and quotients that this model counts",
                    [=](std::size_t size) { return cost(method, size); });
}

void add_cost_model(Registry& registry) {
  registry.add(Workload{
      .name = "gf2n-cost-model",
      .help = "the thesis's inverse of a matrix, beside what its cost model counts",
      .parameters = {{.name = "size", .help = "the rows and columns", .max = 64},
                     thesis_bits_parameter(),
                     arithmetic_parameter(),
                     matrix_parameter("vandermonde")},
      .implementations =
          {
              inversion("plain", "the inverse without fractions", Method::plain),
              inversion("reciprocal", "with one inversion for each pivot", Method::reciprocal),
              inversion("fractions", "with fractions", Method::fractions),
              inversion("batch", "with fractions and batch inversion", Method::batch),
              model("printed-plain", printed_cost, Method::plain),
              model("printed-fractions", printed_cost, Method::fractions),
              model("corrected-plain", corrected_cost, Method::plain),
              model("corrected-fractions", corrected_cost, Method::fractions),
              model("corrected-batch", corrected_cost, Method::batch),
              operations("multiply", "64 products",
                         [](std::size_t) { return Cost{sample_operations, 0}; }),
              operations("divide", "64 quotients",
                         [](std::size_t) { return Cost{0, sample_operations}; }),
          },
      .counters = {"fractions_break_even", "batch_break_even"},
      .check = check_binary_matrix});
}

const Plugin cost_model_plugin(add_cost_model);

}  // namespace
}  // namespace residua::bench
