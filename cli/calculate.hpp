#pragma once

#include <functional>

#include "cli/answer.hpp"
#include "cli/arguments.hpp"

namespace residua::cli {

/// Throws NoSolution if there is no answer.
using Work = std::function<Answer(const Context&)>;

/// Reads the operands, and returns what is left to do. Throws InvalidInput.
Work prepare(const Request& request, const io::Notify& notify);

}  // namespace residua::cli
