#include "residua/modp/detail/operations.hpp"

#include <algorithm>

#include "residua/core/detail/copy.hpp"
#include "residua/core/detail/shapes.hpp"
#include "residua/core/matrix.hpp"
#include "residua/gf2n/detail/bit_algebra.hpp"
#include "residua/modp/detail/kernels.hpp"

namespace residua::modp::detail {
namespace {

using residua::detail::copy_entries;
using residua::detail::may_overlap;
using residua::detail::require_product;
using residua::detail::require_same_shape;
using residua::detail::shape;

template <class T, class Word>
bool is_same_view(const MatrixView<const T>& x, const MatrixView<Word>& out) {
  return sizeof(T) == sizeof(Word) && static_cast<const void*>(x.data()) == out.data() &&
         x.row_stride() == out.row_stride() && x.col_stride() == out.col_stride();
}

/// Whether a micro-kernel can read the rows of x while it writes those of out.
template <class T, class Word>
bool is_ready(const MatrixView<const T>& x, const MatrixView<Word>& out) {
  return x.col_stride() == 1 && (is_same_view(x, out) || !may_overlap(x, out));
}

template <class Word, class Kernel, class... Views>
void on_ready_rows(const Kernel& kernel, const MatrixView<Word>& out, const Views&... operands) {
  for (std::size_t i = 0; i < out.rows() && out.cols() > 0; ++i) {
    kernel(&operands(i, 0)..., &out(i, 0), out.cols());
  }
}

template <class Word, class Kernel, class... T>
[[gnu::noinline]] void on_awkward_rows(std::string_view name, const Kernel& kernel,
                                       const MatrixView<Word>& out,
                                       const MatrixView<const T>&... operands) {
  (require_same_shape(shape(operands), shape(out), name), ...);
  if (out.row_stride() == 1 && (is_ready(operands.transposed(), out.transposed()) && ...)) {
    on_ready_rows(kernel, out.transposed(), operands.transposed()...);
    return;
  }
  Matrix<Word> result(out.rows(), out.cols());
  on_ready_rows(kernel, result.view(), Matrix<T>(operands)...);
  copy_entries<Word>(result, out);
}

/// Calls `kernel(operand rows..., row of out, length)` for each row, on copies if strides or
/// overlaps are in the way. The tests are inlined, as calls would cost more than a short row.
template <class Word, class Kernel, class... T>
[[gnu::flatten]] void elementwise(std::string_view name, const Kernel& kernel,
                                  const MatrixView<Word>& out,
                                  const MatrixView<const T>&... operands) {
  if (out.col_stride() == 1 &&
      ((shape(operands) == shape(out) && is_ready(operands, out)) && ...)) {
    on_ready_rows(kernel, out, operands...);
  } else {
    on_awkward_rows(name, kernel, out, operands...);
  }
}

/// A micro-kernel with its leading arguments filled in.
template <class Kernel, class Field, class... Scalars>
auto bound(Kernel* kernel, const Field& field, Scalars... scalars) {
  return [=, &field](auto... rest) { kernel(field.constants(), scalars..., rest...); };
}

/// x itself if its rows have no gaps, or else a copy in `storage`.
template <class Word>
MatrixView<const Word> without_gaps(const MatrixView<const Word>& x, Matrix<Word>& storage) {
  if (x.col_stride() == 1) {
    return x;
  }
  storage = Matrix<Word>(x);
  return storage;
}

template <class Word>
Word dot_run(const PrimeField<Word>& field, const Word* x, const Word* y, std::size_t size) {
  const auto kernel = residue_kernels(field).dot;
  Word sum = 0;
  for (std::size_t i = 0; i < size; i += simd::max_dot_terms) {
    const std::size_t count = std::min(simd::max_dot_terms, size - i);
    const simd::Uint128 part = kernel(field.constants(), x + i, y + i, count);
    sum = field.add(sum, static_cast<Word>(wide_remainder(field.constants(), part)));
  }
  return sum;
}

}  // namespace

template <class Word>
void Operations<Word>::reduce(const Field& field, const MatrixView<const std::uint16_t>& values,
                              const Out& out)
  requires(sizeof(Word) <= 2)
{
  elementwise("reduce", bound(residue_kernels(field).reduce16, field), out, values);
}

template <class Word>
void Operations<Word>::reduce(const Field& field, const MatrixView<const std::uint32_t>& values,
                              const Out& out)
  requires(sizeof(Word) <= 4)
{
  elementwise("reduce", bound(residue_kernels(field).reduce32, field), out, values);
}

template <class Word>
void Operations<Word>::reduce(const Field& field, const MatrixView<const std::uint64_t>& values,
                              const Out& out) {
  elementwise("reduce", bound(residue_kernels(field).reduce64, field), out, values);
}

template <class Word>
void Operations<Word>::copy(const In& x, const Out& out) {
  require_same_shape(shape(x), shape(out), "copy");
  if (may_overlap(x, out)) {
    copy_entries<Word>(Matrix<Word>(x), out);
  } else {
    copy_entries<Word>(x, out);
  }
}

template <class Word>
void Operations<Word>::swap(const Out& x, const Out& y) {
  require_same_shape(shape(x), shape(y), "swap");
  if (x.col_stride() == 1 && y.col_stride() == 1 && !may_overlap(x, y)) {
    on_ready_rows([](Word* a, Word* b, std::size_t size) { std::swap_ranges(a, a + size, b); }, y,
                  x);
    return;
  }
  const Matrix<Word> old_x{In(x)};
  copy(y, x);
  copy_entries<Word>(old_x, y);
}

template <class Word>
void Operations<Word>::scale(const Field& field, Word a, const In& x, const Out& out) {
  elementwise("scale", bound(residue_kernels(field).scale, field, a), out, x);
}

template <class Word>
void Operations<Word>::add(const Field& field, const In& x, const In& y, const Out& out) {
  elementwise("add", bound(residue_kernels(field).add, field), out, x, y);
}

template <class Word>
void Operations<Word>::subtract(const Field& field, const In& x, const In& y, const Out& out) {
  elementwise("subtract", bound(residue_kernels(field).subtract, field), out, x, y);
}

template <class Word>
void Operations<Word>::axpy(const Field& field, Word a, const In& x, const In& y, const Out& out) {
  const auto kernel = residue_kernels(field).subtract_multiple;
  elementwise("axpy", bound(kernel, field, field.negate(a)), out, x, y);
}

template <class Word>
[[gnu::flatten]] void Operations<Word>::axpy(const Field& field, Word a, const Word* x,
                                             const Word* y, Word* out, std::size_t size) {
  residue_kernels(field).subtract_multiple(field.constants(), field.negate(a), x, y, out, size);
}

template <class Word>
Word Operations<Word>::dot(const Field& field, const In& x, const In& y) {
  require_same_shape(shape(x), shape(y), "dot");
  Matrix<Word> copies[2];
  const In left = without_gaps(x, copies[0]);
  const In right = without_gaps(y, copies[1]);
  Word sum = 0;
  for (std::size_t i = 0; i < x.rows(); ++i) {
    sum = field.add(sum, dot_run(field, left.row(i).data(), right.row(i).data(), x.cols()));
  }
  return sum;
}

template <class Word>
void Operations<Word>::apply(const Field& field, const In& a, const In& x, const Out& out,
                             Update update) {
  require_product(shape(a), shape(x));
  require_same_shape({a.rows(), 1}, shape(out), "the result of a product");
  const Matrix<Word> terms(x);
  Matrix<Word> sums = update == Update::assign ? Matrix<Word>(a.rows(), 1) : Matrix<Word>(In(out));
  if (a.row_stride() == 1 && a.col_stride() != 1) {
    const auto kernel = residue_kernels(field).subtract_multiple;
    for (std::size_t j = 0; j < a.cols(); ++j) {
      kernel(field.constants(), field.negate(terms(j, 0)), a.col(j).data(), sums.data(),
             sums.data(), a.rows());
    }
  } else {
    Matrix<Word> copy;
    const In rows = without_gaps(a, copy);
    for (std::size_t i = 0; i < a.rows(); ++i) {
      sums(i, 0) =
          field.add(sums(i, 0), dot_run(field, rows.row(i).data(), terms.data(), a.cols()));
    }
  }
  for (std::size_t i = 0; i < a.rows(); ++i) {
    out(i, 0) = sums(i, 0);
  }
}

template <class Word>
void Operations<Word>::multiply(const Field& field, const In& a, const In& b, const Out& out,
                                Update update, int threads) {
  require_product(shape(a), shape(b));
  require_same_shape({a.rows(), b.cols()}, shape(out), "the result of a product");
  if (field.modulus() == 2 && gf2n::detail::bits_pay(a, b)) {
    return gf2n::detail::BitAlgebra<Word>::multiply(a, b, out, update == Update::add, {threads});
  }
  Matrix<Word> copies[2];
  const In left = without_gaps(a, copies[0]);
  const In right = without_gaps(b, copies[1]);
  if (out.col_stride() == 1 && !may_overlap(left, out) && !may_overlap(right, out)) {
    update_with_product(field, left, right, out, update, threads);
    return;
  }
  Matrix<Word> result{In(out)};
  update_with_product(field, left, right, result, update, threads);
  copy_entries<Word>(result, out);
}

template struct Operations<std::uint8_t>;
template struct Operations<std::uint16_t>;
template struct Operations<std::uint32_t>;
template struct Operations<std::uint64_t>;

}  // namespace residua::modp::detail
