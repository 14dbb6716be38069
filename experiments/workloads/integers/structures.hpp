#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "residua/bench.hpp"
#include "residua/core/rational_matrix.hpp"

namespace residua::bench {

/// A family of matrices: a value of the parameter `structure`.
struct Structure {
  std::string name;
  bool needs_digits;
  /// Requires rows >= cols. The matrix has full rank at least now and then.
  RationalMatrix (*generate)(Random&, std::size_t rows, std::size_t cols, std::size_t digits);
};

/// What the matrices of a workload may hold.
enum class Entries { integers, fractions };

/// The families with such entries, the default one first. Fractions include the integers.
const std::vector<Structure>& structures(Entries entries = Entries::integers);

}  // namespace residua::bench
