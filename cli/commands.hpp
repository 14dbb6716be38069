#pragma once

#include <array>
#include <span>

namespace residua::cli {

enum class Operation { inv, pinv, solve, mul, det, rank, charpoly, eig, gcd };

/// What the command line and its help know about an operation.
struct Command {
  Operation operation;
  const char* name;
  /// The second is null if there is only one.
  std::array<const char*, 2> operands;
  const char* summary;
  const char* examples;
  /// Whether --mod and --gf2 apply.
  bool takes_field = false;
  bool yields_matrix = false;
};

std::span<const Command> commands();

}  // namespace residua::cli
