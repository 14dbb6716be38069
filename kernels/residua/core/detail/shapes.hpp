#pragma once

#include <cstddef>
#include <string_view>

namespace residua::detail {

/// The dimensions of a matrix or a view, for checks that do not depend on the type of entry.
struct Shape {
  std::size_t rows;
  std::size_t cols;

  bool operator==(const Shape&) const = default;
};

template <class AnyMatrix>
Shape shape(const AnyMatrix& matrix) {
  return {matrix.rows(), matrix.cols()};
}

/// Each of these throws InvalidInput, naming the shapes, unless they fit the operation.
void require_square(Shape a, std::string_view operation);
void require_same_shape(Shape a, Shape b, std::string_view operation);
void require_product(Shape a, Shape b);
void require_system(Shape a, Shape right_side);

}  // namespace residua::detail
