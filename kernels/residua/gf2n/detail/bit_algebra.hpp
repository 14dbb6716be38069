#pragma once

#include <cstddef>

#include "residua/core/context.hpp"
#include "residua/core/view.hpp"

/// The product and the eliminations over GF(2), on matrices that are packed in bits on the way.
/// The shapes must fit. A result may overlap the operands.
namespace residua::gf2n::detail {

template <class Word>
struct BitAlgebra {
  using In = MatrixView<const Word>;
  using Out = MatrixView<Word>;

  /// out = a b, or out += a b.
  static void multiply(In a, In b, Out out, bool adds, const Context& context);

  static std::size_t rank(In a, const Context& context);

  /// Writes the rows of x that belong to the first independent columns of a. Returns false, and
  /// writes nothing, if a x = b has no solution.
  static bool solve(In a, In b, Out x, const Context& context);

  /// Returns the rank of a, and writes `out` only if that is full.
  static std::size_t invert(In a, Out out, const Context& context);
};

}  // namespace residua::gf2n::detail
