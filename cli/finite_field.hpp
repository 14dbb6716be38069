#pragma once

#include <cstddef>
#include <functional>
#include <string>

#include "cli/answer.hpp"
#include "cli/operands.hpp"
#include "residua/modn/ring.hpp"

namespace residua::cli {

/// Carries out an operation on its matrices in one field.
using Calculation = std::function<Answer(Operation, const MatrixOperands&, const Context&)>;

struct ChosenField {
  Calculation calculate;
  /// What the readers need to know about it.
  io::detail::Purpose purpose = {};
  /// False for the integers modulo a composite.
  bool is_field = true;
};

/// For the argument of --mod. Throws InvalidInput unless it is a modulus that the command takes.
modn::ResidueRing parse_modulus(const std::string& modulus, const Command& command);

ChosenField residue_ring(const modn::ResidueRing& ring);

/// For the argument of --gf2. Throws InvalidInput unless it names a field.
ChosenField binary_field(const std::string& field);

}  // namespace residua::cli
