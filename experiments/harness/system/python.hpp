#pragma once

#include <string>

#include "experiments/harness/system/process.hpp"

namespace residua::bench {

/// The command that runs a module of the package residua_report. Throws Error if that is missing.
Command python_module(const std::string& module, const Names& arguments);

}  // namespace residua::bench
