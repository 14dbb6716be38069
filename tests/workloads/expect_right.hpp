#pragma once

#include <map>
#include <string>

#include "experiments/harness/registry.hpp"
#include "experiments/harness/strings.hpp"

namespace residua::bench {

/// Requires the right answer of the fast path and of each baseline that is installed, but for those
/// that must refuse the point. Each runs twice, since a timed job must not depend on what its last
/// run left.
void expect_right(const std::string& name, const std::map<std::string, std::string>& values,
                  const Names& refusing = {});

}  // namespace residua::bench
