#pragma once

#include "experiments/harness/config/quantity.hpp"

namespace residua::bench {

/// Checks the keys of a claim and of its kind, and writes out its quantities and numbers.
void normalize_claim(Node& claim, const Vocabulary& vocabulary);

}  // namespace residua::bench
