#include "residua/gf2n/blas.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <vector>

#include "residua/core/detail/copy.hpp"
#include "residua/core/detail/parallel.hpp"
#include "residua/core/detail/shapes.hpp"
#include "residua/gf2n/detail/bit_algebra.hpp"
#include "residua/gf2n/detail/packed_matrix.hpp"
#include "residua/gf2n/detail/right_factor.hpp"
#include "residua/gf2n/detail/thresholds.hpp"

namespace residua::gf2n {
namespace {

using detail::PackedMatrix;
using detail::Tables;
using residua::detail::shape;
using simd::gf2n::max_depth;

/// x itself, or a copy in `room` if writing `out` in order could change an element still needed.
template <class Word>
VectorView<const Word> safe_from(VectorView<Word> out, VectorView<const Word> x,
                                 std::vector<Word>& room) {
  using residua::detail::as_row;
  const bool same = x.data() == out.data() && x.stride() == out.stride();
  if (same || !residua::detail::may_overlap(as_row(x), as_row(out))) {
    return x;
  }
  for (std::size_t i = 0; i < x.size(); ++i) {
    room.push_back(x[i]);
  }
  return room;
}

/// Does the whole lines of an axpy whose vectors are planes as they stand. Returns how far it got.
template <class Word>
std::size_t axpy_unpacked(const Tables& tables, Word a, VectorView<const Word> x,
                          VectorView<const Word> y, VectorView<Word> out) {
  const std::size_t count = out.size() - out.size() % PackedMatrix<Word>::line;
  const bool adjacent = x.stride() == 1 && y.stride() == 1 && out.stride() == 1;
  if (!adjacent || (out.data() == x.data() && out.data() != y.data())) {
    return 0;
  }
  if (out.data() != y.data()) {
    std::copy_n(y.data(), count, out.data());
  }
  const simd::gf2n::RowKernels<Word>& kernels = tables.kernels;
  kernels.multiply_add(tables.constants, {{&a, 0}, {x.data(), 0}, {out.data(), 0}, 1, 1, count});
  return count;
}

template <class Unit, class Word>
void axpy_packed(const Tables& tables, Word a, VectorView<const Word> x, VectorView<const Word> y,
                 VectorView<Word> out) {
  const std::size_t chunk = std::min(
      out.size(), simd::tuning().gf2n.strip_bytes / sizeof(Unit) / tables.constants.planes);
  PackedMatrix<Unit> work(tables, 3, chunk);
  work.pack(VectorView<const Word>(&a, 1), 0, 0);
  for (std::size_t first = 0; first < out.size(); first += chunk) {
    const std::size_t count = std::min(chunk, out.size() - first);
    work.pack(x.slice(first, count), 1, 0);
    work.pack(y.slice(first, count), 2, 0);
    work.kernels().multiply_add(tables.constants,
                                {work.read(0, 0), work.read(1, 0), work.write(2, 0), 1, 1, count});
    work.unpack(2, 0, out.slice(first, count));
  }
}

/// out = a b or out += a b, for the rows of one task.
template <class Unit, class Word>
void product_of_rows(MatrixView<const Word> a, const PackedMatrix<Unit>& b, MatrixView<Word> out,
                     bool adds) {
  PackedMatrix<Unit> left(b.tables(), a.rows(), a.cols());
  PackedMatrix<Unit> sum(b.tables(), out.rows(), out.cols());
  left.pack(a);
  if (adds) {
    sum.pack(MatrixView<const Word>(out));
  }
  const std::size_t strip = simd::tuning().gf2n.strip_bytes / sizeof(Unit);
  for (std::size_t j = 0; j < b.cols(); j += strip) {
    for (std::size_t k = 0; k < b.rows(); k += max_depth) {
      const detail::RightFactor<Unit> right(b.tables(), b.read(k, j), a.rows(),
                                            std::min(max_depth, b.rows() - k),
                                            std::min(strip, b.cols() - j));
      right.multiply_add(left.read(0, k), sum.write(0, j), a.rows());
    }
  }
  for (std::size_t i = 0; i < out.rows(); ++i) {
    sum.unpack(i, 0, out.row(i));
  }
}

/// All of b is packed before `out` is written, so only a needs a copy if they overlap.
template <class Word>
void product(const Tables& tables, MatrixView<const Word> a, MatrixView<const Word> b,
             MatrixView<Word> out, bool adds, const Context& context) {
  residua::detail::require_product(shape(a), shape(b));
  residua::detail::require_same_shape({a.rows(), b.cols()}, shape(out), "storing a product");
  if (out.empty()) {
    return;
  }
  if (tables.polynomial.degree == 1 && detail::bits_pay(a, b)) {
    return detail::BitAlgebra<Word>::multiply(a, b, out, adds, context);
  }
  Matrix<Word> copy;
  if (residua::detail::may_overlap(a, out)) {
    copy = Matrix<Word>(a);
    a = copy;
  }
  detail::with_unit<Word>(tables, [&]<class Unit>(Unit) {
    PackedMatrix<Unit> right(tables, b.rows(), b.cols());
    right.pack(b);
    const int team = detail::useful_threads(context.threads, a.rows(), b.rows(), b.cols(),
                                            right.planes() * sizeof(Unit));
    const std::size_t task_rows = detail::product_task_rows(tables, a.rows(), team);
    const std::size_t tasks = (a.rows() + task_rows - 1) / task_rows;
    residua::detail::parallel_for(team, tasks, [&](std::size_t task) {
      const std::size_t first = task * task_rows;
      const std::size_t count = std::min(task_rows, a.rows() - first);
      product_of_rows(a.block(first, 0, count, a.cols()), right,
                      out.block(first, 0, count, out.cols()), adds);
    });
  });
}

}  // namespace

template <class Word>
void scale(const BinaryField<Word>& field, std::type_identity_t<Word> a, VectorIn<Word> x,
           VectorOut<Word> out) {
  axpy(field, field.subtract(a, 1), x, x, out);
}

template <class Word>
void axpy(const BinaryField<Word>& field, std::type_identity_t<Word> a, VectorIn<Word> x,
          VectorIn<Word> y, VectorOut<Word> out) {
  residua::detail::require_same_shape({1, x.size()}, {1, y.size()}, "a row operation");
  residua::detail::require_same_shape({1, x.size()}, {1, out.size()}, "a row operation");
  if (out.size() == 0) {
    return;
  }
  std::vector<Word> room_for_x;
  std::vector<Word> room_for_y;
  x = safe_from(out, x, room_for_x);
  y = safe_from(out, y, room_for_y);
  detail::with_unit<Word>(field.tables(), [&]<class Unit>(Unit) {
    std::size_t done = 0;
    if constexpr (std::is_same_v<Unit, Word>) {
      done = axpy_unpacked(field.tables(), a, x, y, out);
    }
    if (const std::size_t rest = out.size() - done; rest != 0) {
      axpy_packed<Unit>(field.tables(), a, x.slice(done, rest), y.slice(done, rest),
                        out.slice(done, rest));
    }
  });
}

template <class Word>
void multiply(const BinaryField<Word>& field, MatrixIn<Word> a, MatrixIn<Word> b,
              MatrixOut<Word> out, const Context& context) {
  product(field.tables(), a, b, out, false, context);
}

template <class Word>
void multiply_add(const BinaryField<Word>& field, MatrixIn<Word> a, MatrixIn<Word> b,
                  MatrixOut<Word> out, const Context& context) {
  product(field.tables(), a, b, out, true, context);
}

// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a type
#define RESIDUA_INSTANTIATE(Word)                                                       \
  template void scale(const BinaryField<Word>&, Word, VectorIn<Word>, VectorOut<Word>); \
  template void axpy(const BinaryField<Word>&, Word, VectorIn<Word>, VectorIn<Word>,    \
                     VectorOut<Word>);                                                  \
  template void multiply(const BinaryField<Word>&, MatrixIn<Word>, MatrixIn<Word>,      \
                         MatrixOut<Word>, const Context&);                              \
  template void multiply_add(const BinaryField<Word>&, MatrixIn<Word>, MatrixIn<Word>,  \
                             MatrixOut<Word>, const Context&);
// NOLINTEND(bugprone-macro-parentheses)
RESIDUA_INSTANTIATE(std::uint8_t)
RESIDUA_INSTANTIATE(std::uint16_t)
RESIDUA_INSTANTIATE(std::uint32_t)
RESIDUA_INSTANTIATE(std::uint64_t)

}  // namespace residua::gf2n
