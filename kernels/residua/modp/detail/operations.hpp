#pragma once

#include <cstddef>
#include <functional>

#include "residua/core/detail/copy.hpp"
#include "residua/core/view.hpp"
#include "residua/modp/detail/product.hpp"
#include "residua/modp/field.hpp"

namespace residua::modp::detail {

using residua::detail::as_column;
using residua::detail::as_row;

/// Whether x and out have the same size and no gaps, and are either the same or apart.
template <class Word>
bool is_plain_run(VectorView<const Word> x, VectorView<Word> out) {
  const std::less_equal<const Word*> not_after;
  return x.size() == out.size() && x.stride() == 1 && out.stride() == 1 &&
         (x.data() == out.data() || not_after(x.data() + x.size(), out.data()) ||
          not_after(out.data() + out.size(), x.data()));
}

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
  /// For plain runs. On a short vector, building and testing three views takes a third of the time.
  static void axpy(const Field& field, Word a, const Word* x, const Word* y, Word* out,
                   std::size_t size);
  static Word dot(const Field& field, const In& x, const In& y);
  /// `x` and `out` are columns.
  static void apply(const Field& field, const In& a, const In& x, const Out& out, Update update);
  static void multiply(const Field& field, const In& a, const In& b, const Out& out, Update update,
                       int threads);
};

}  // namespace residua::modp::detail
