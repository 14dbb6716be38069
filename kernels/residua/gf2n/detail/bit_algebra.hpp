#pragma once

#include <algorithm>
#include <cstddef>

#include "residua/core/context.hpp"
#include "residua/core/detail/echelon.hpp"
#include "residua/core/matrix.hpp"

/// The product and the eliminations over GF(2), on matrices that are packed in bits on the way.
/// The shapes must fit. A result may overlap the operands. The family modp uses them for p = 2.
namespace residua::gf2n::detail {

/// Whether packing pays, if the largest matrix has so many entries.
bool bits_pay(std::size_t entries);

/// The same for the product of a and b, in which the rows of one must also fill a word.
template <class View>
bool bits_pay(const View& a, const View& b) {
  return std::max(a.cols(), b.cols()) >= 64 &&
         bits_pay(std::max({a.rows() * a.cols(), b.rows() * b.cols(), a.rows() * b.cols()}));
}

template <class Word>
struct BitAlgebra {
  using In = MatrixView<const Word>;
  using Out = MatrixView<Word>;

  /// out = a b, or out += a b.
  static void multiply(In a, In b, Out out, bool adds, const Context& context);

  static std::size_t rank(In a, const Context& context);

  /// The reduced row echelon form of a, or the basis of its nullspace.
  static Matrix<Word> echelon_answer(residua::detail::EchelonAnswer wanted, In a,
                                     const Context& context);

  /// The x with a x = b that is 0 outside the first independent columns of a. Throws NoSolution if
  /// there is none.
  static Matrix<Word> solve(In a, In b, const Context& context);

  /// Returns the rank of a, and writes `out` only if that is full.
  static std::size_t invert(In a, Out out, const Context& context);
};

}  // namespace residua::gf2n::detail
