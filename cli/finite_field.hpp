#pragma once

#include <cstddef>
#include <functional>
#include <string>

#include "cli/answer.hpp"
#include "cli/operands.hpp"

namespace residua::cli {

/// Carries out an operation on its matrices in one field.
using Calculation = std::function<Answer(Operation, const MatrixOperands&, const Context&)>;

struct ChosenField {
  Calculation calculate;
  /// What the readers need to know about it.
  io::detail::Purpose purpose = {};
};

/// For the argument of --mod. Throws InvalidInput unless it is a prime below 2^63.
ChosenField prime_field(const std::string& modulus);

/// For the argument of --gf2. Throws InvalidInput unless it names a field.
ChosenField binary_field(const std::string& field);

}  // namespace residua::cli
