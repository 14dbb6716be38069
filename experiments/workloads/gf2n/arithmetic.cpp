#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <utility>

#include "experiments/workloads/gf2n/thesis_arithmetic.hpp"
#include "residua/bench.hpp"
#include "residua/core/detail/observe.hpp"
#include "residua/core/error.hpp"

namespace residua::bench {
namespace {

void check_operands(const Point& point) {
  if (point.has("a") != point.has("b")) {
    throw InvalidInput("give both `a` and `b`, or neither for random operands");
  }
  if (point.has("a") && (point.integer("a") | point.integer("b")) >> point.integer("bits") != 0) {
    throw InvalidInput("`a` and `b` must be elements of the field, that is, below 2^" +
                       point.text("bits"));
  }
}

Implementation operation(std::string name, std::string help, bool divides) {
  const auto prepare = [divides](const Point& point, Random& random, const Context& context) {
    const std::size_t length = point.integer("length");
    const auto work = std::make_shared<ElementOperations>(point, random, divides ? 0 : length,
                                                          divides ? length : 0);
    if (point.has("pairs")) {
      work->repeat_operands(point.integer("pairs"));
    }
    const bool given = point.has("a");
    if (given) {
      if (divides && point.integer("b") == 0) {
        throw Unsupported("there is no division by 0");
      }
      work->set_operands(point.integer("a"), point.integer("b"));
    }
    return Trial{[work, given, &context] {
                   work->run();
                   if (given) {
                     detail::report_counter(context, "result", work->results().front());
                   }
                 },
                 [work](std::size_t /*runs*/) { return work->verify(); }, nullptr,
                 [work](Damage where) { work->damage_result(where); }};
  };
  return {std::move(name), std::move(help), Implementation::Role::paper, prepare};
}

Parameter operand(std::string name) {
  return {.name = std::move(name),
          .help = "an operand, in place of random ones; the counter `result` holds the answer",
          .effect = Parameter::Effect::input,
          .min = 0,
          .optional = true};
}

void add_arithmetic(Registry& registry) {
  registry.add(Workload{
      .name = "gf2n-arithmetic",
      .help = "products and quotients of single elements of GF(2^n)",
      .parameters = {thesis_bits_parameter(),
                     arithmetic_parameter(),
                     {.name = "length",
                      .help = "the operations in one run",
                      .max = 1 << 24,
                      .fallback = [](const Point&) { return "64"; }},
                     {.name = "pairs",
                      .help = "the different pairs of operands, which a branch predictor learns "
                              "if they are few; by default, one for each operation",
                      .effect = Parameter::Effect::input,
                      .optional = true},
                     operand("a"),
                     operand("b")},
      .implementations = {operation("multiply", "a b", false), operation("divide", "a / b", true)},
      .counters = {"result"},
      .items = [](const Point& point) { return static_cast<double>(point.integer("length")); },
      .check = check_operands});
}

const Plugin arithmetic_plugin(add_arithmetic);

}  // namespace
}  // namespace residua::bench
