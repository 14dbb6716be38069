#pragma once

#include "residua/core/detail/copy.hpp"
#include "residua/core/view.hpp"
#include "residua/modp/detail/product.hpp"
#include "residua/modp/field.hpp"

namespace residua::modp::detail {

using residua::detail::as_column;
using residua::detail::as_row;

/// What blas.hpp offers, on matrices alone. As members of one class, the operations are compiled
/// for a word by one instantiation.
template <class Word>
struct Operations {
  using Field = PrimeField<Word>;
  using In = MatrixView<const Word>;
  using Out = MatrixView<Word>;

  static void reduce(const Field& field, const MatrixView<const std::uint16_t>& values,
                     const Out& out)
    requires(sizeof(Word) <= 2);
  static void reduce(const Field& field, const MatrixView<const std::uint32_t>& values,
                     const Out& out)
    requires(sizeof(Word) <= 4);
  static void reduce(const Field& field, const MatrixView<const std::uint64_t>& values,
                     const Out& out);
  static void copy(const In& x, const Out& out);
  static void swap(const Out& x, const Out& y);
  static void scale(const Field& field, Word a, const In& x, const Out& out);
  static void add(const Field& field, const In& x, const In& y, const Out& out);
  static void subtract(const Field& field, const In& x, const In& y, const Out& out);
  static void axpy(const Field& field, Word a, const In& x, const In& y, const Out& out);
  static Word dot(const Field& field, const In& x, const In& y);
  /// `x` and `out` are columns.
  static void apply(const Field& field, const In& a, const In& x, const Out& out, Update update);
  static void multiply(const Field& field, const In& a, const In& b, const Out& out, Update update,
                       int threads);
};

}  // namespace residua::modp::detail
