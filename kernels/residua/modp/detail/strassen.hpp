#pragma once

#include <algorithm>
#include <cstddef>

#include "residua/core/matrix.hpp"

namespace residua::modp::detail {

/// Whether a product is large enough to be halved. The additions cost as much as the three matrices
/// have entries, so the harmonic mean of the dimensions decides.
inline bool strassen_pays(std::size_t rows, std::size_t depth, std::size_t cols, std::size_t size) {
  return std::min({rows, depth, cols}) >= 2 &&
         3 * rows * depth * cols >= size * (rows * depth + depth * cols + rows * cols);
}

/// c = a b by Winograd's form of Strassen's algorithm: 7 products of half the size and 15
/// additions, with two temporaries, in the order of Douglas, Heroux, Slishman and Smith (1994).
///
/// `ring` has add(x, y, out), subtract(x, y, out), the classical multiply(a, b, c) and
/// multiply_add(a, b, c), and `strassen_size`, the least size that is halved. Requires that
/// c shares no element with a or b.
template <class Word, class Ring>
void strassen_winograd(const Ring& ring, MatrixIn<Word> a, MatrixIn<Word> b, MatrixOut<Word> c) {
  if (!strassen_pays(a.rows(), a.cols(), b.cols(), ring.strassen_size)) {
    ring.multiply(a, b, c);
    return;
  }
  const std::size_t m = a.rows() / 2;
  const std::size_t k = a.cols() / 2;
  const std::size_t n = b.cols() / 2;
  const auto quarter_a = [&](int i, int j) { return a.block(i * m, j * k, m, k); };
  const auto quarter_b = [&](int i, int j) { return b.block(i * k, j * n, k, n); };
  const auto quarter_c = [&](int i, int j) { return c.block(i * m, j * n, m, n); };
  Matrix<Word> left(m, std::max(k, n));
  Matrix<Word> right(k, n);
  const MatrixView<Word> s = left.view().block(0, 0, m, k);
  const MatrixView<Word> t = right.view();
  const MatrixView<Word> first_product = left.view().block(0, 0, m, n);

  ring.subtract(quarter_a(0, 0), quarter_a(1, 0), s);
  ring.subtract(quarter_b(1, 1), quarter_b(0, 1), t);
  strassen_winograd<Word>(ring, s, t, quarter_c(1, 0));
  ring.add(quarter_a(1, 0), quarter_a(1, 1), s);
  ring.subtract(quarter_b(0, 1), quarter_b(0, 0), t);
  strassen_winograd<Word>(ring, s, t, quarter_c(1, 1));
  ring.subtract(s, quarter_a(0, 0), s);
  ring.subtract(quarter_b(1, 1), t, t);
  strassen_winograd<Word>(ring, s, t, quarter_c(0, 1));
  ring.subtract(quarter_a(0, 1), s, s);
  strassen_winograd<Word>(ring, s, quarter_b(1, 1), quarter_c(0, 0));
  strassen_winograd<Word>(ring, quarter_a(0, 0), quarter_b(0, 0), first_product);
  ring.add(first_product, quarter_c(0, 1), quarter_c(0, 1));
  ring.add(quarter_c(0, 1), quarter_c(1, 0), quarter_c(1, 0));
  ring.add(quarter_c(0, 1), quarter_c(1, 1), quarter_c(0, 1));
  ring.add(quarter_c(1, 0), quarter_c(1, 1), quarter_c(1, 1));
  ring.add(quarter_c(0, 1), quarter_c(0, 0), quarter_c(0, 1));
  ring.subtract(t, quarter_b(1, 0), t);
  strassen_winograd<Word>(ring, quarter_a(1, 1), t, quarter_c(0, 0));
  ring.subtract(quarter_c(1, 0), quarter_c(0, 0), quarter_c(1, 0));
  strassen_winograd<Word>(ring, quarter_a(0, 1), quarter_b(1, 0), quarter_c(0, 0));
  ring.add(first_product, quarter_c(0, 0), quarter_c(0, 0));

  // An odd dimension leaves one term, one column or one row.
  if (a.cols() % 2 != 0) {
    ring.multiply_add(a.block(0, 2 * k, 2 * m, 1), b.block(2 * k, 0, 1, 2 * n),
                      c.block(0, 0, 2 * m, 2 * n));
  }
  if (b.cols() % 2 != 0) {
    ring.multiply(a, b.block(0, 2 * n, b.rows(), 1), c.block(0, 2 * n, c.rows(), 1));
  }
  if (a.rows() % 2 != 0) {
    ring.multiply(a.block(2 * m, 0, 1, a.cols()), b.block(0, 0, b.rows(), 2 * n),
                  c.block(2 * m, 0, 1, 2 * n));
  }
}

}  // namespace residua::modp::detail
