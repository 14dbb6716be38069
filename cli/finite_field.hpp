#pragma once

#include <cstdint>
#include <functional>
#include <string>

#include "cli/answer.hpp"
#include "cli/operands.hpp"

namespace residua::cli {

/// Carries out an operation on its matrices in one field.
using Calculation = std::function<Answer(Operation, const MatrixOperands&, const Context&)>;

/// For the argument of --mod. Throws InvalidInput unless it is a prime below 2^63.
Calculation in_prime_field(const std::string& modulus);

/// For the argument of --gf2. Throws InvalidInput unless it names a field.
Calculation in_binary_field(const std::string& field);

}  // namespace residua::cli
