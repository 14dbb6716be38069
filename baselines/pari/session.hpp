#pragma once

#include <memory>
#include <type_traits>

#include "residua/workloads.hpp"

// Last, because it defines macros with short names.
#include <pari/pari.h>

/// Starting PARI, and keeping values across its calls. For the adapters' sources only.
namespace residua::bench::pari {

/// Starts PARI if need be, sets its thread count and empties its stack.
void begin(const Context& context);

void empty_stack();

/// A copy outside the stack.
using Kept = std::shared_ptr<std::remove_pointer_t<GEN>>;
Kept keep(GEN value);

/// The job that times `compute()`, and gives `convert` of what that returns.
template <class Compute, class Convert>
auto stack_job(const Compute& compute, Convert convert) {
  const auto result = std::make_shared<decltype(compute())>();
  const auto run = [result, compute] {
    empty_stack();
    *result = compute();
  };
  return Job<decltype(convert(*result))>{run, [result, convert] { return convert(*result); }};
}

}  // namespace residua::bench::pari
