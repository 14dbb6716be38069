#include "residua/core/detail/shapes.hpp"

#include <string>

#include "residua/core/error.hpp"

namespace residua::detail {
namespace {

std::string describe(Shape a) {
  return std::to_string(a.rows) + " by " + std::to_string(a.cols);
}

}  // namespace

void require_square(Shape a, std::string_view operation) {
  if (a.rows != a.cols) {
    throw InvalidInput(std::string(operation) + " needs a square matrix, but this one is " +
                       describe(a));
  }
}

void require_same_shape(Shape a, Shape b, std::string_view operation) {
  if (a != b) {
    throw InvalidInput(std::string(operation) + " needs operands of one shape, but they are " +
                       describe(a) + " and " + describe(b));
  }
}

void require_product(Shape a, Shape b) {
  if (a.cols != b.rows) {
    throw InvalidInput("cannot multiply " + describe(a) + " with " + describe(b) +
                       ": the first matrix needs as many columns as the second has rows");
  }
}

void require_system(Shape a, Shape right_side) {
  if (a.rows != right_side.rows) {
    throw InvalidInput("the matrix is " + describe(a) + " and the right-hand side is " +
                       describe(right_side) + ": they need the same number of rows");
  }
}

}  // namespace residua::detail
