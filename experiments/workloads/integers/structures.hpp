#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "residua/bench.hpp"
#include "residua/core/rational_matrix.hpp"

namespace residua::bench {

/// A family of integer matrices: a value of the parameter `structure`.
struct Structure {
  std::string name;
  bool needs_digits;
  /// Requires rows >= cols. The matrix has full rank at least now and then.
  IntegerMatrix (*generate)(Random&, std::size_t rows, std::size_t cols, std::size_t digits);
};

/// All families, the default one first.
const std::vector<Structure>& structures();

}  // namespace residua::bench
