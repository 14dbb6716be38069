#include "experiments/workloads/modp/clock_cycle.hpp"

#include <memory>

namespace residua::bench {
namespace {

/// Each addition waits for the one before it, and takes one cycle on every current CPU.
std::uint64_t add_repeatedly(std::uint64_t sum, std::uint64_t step, std::uint64_t count) {
#pragma GCC unroll 16
  for (std::uint64_t i = 0; i < count; ++i) {
    sum += step;
    asm volatile("" : "+r"(sum));  // keeps the compiler from multiplying instead
  }
  return sum;
}

Trial prepare(const Point& point, Random& random, const Context& /*context*/) {
  const std::uint64_t length = point.integer("length");
  const std::uint64_t step = random.word() | 1;
  const auto sum = std::make_shared<std::uint64_t>(0);
  return {[=] { *sum = add_repeatedly(*sum, step, length); },
          [=](std::size_t runs) { return *sum == step * length * runs; }, nullptr,
          [=](Damage /*where*/) { *sum ^= 1; }};
}

}  // namespace

Implementation clock_cycle() {
  return {"cycle", "one clock cycle for each element, as a chain of additions",
          Implementation::Role::limit, prepare};
}

}  // namespace residua::bench
