#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>

#include "residua/core/matrix.hpp"

/// The recurrence of both Faddeev's method and Penrose's, over Integers or IntegersModulo:
///
///     B_0 = E,   q_k = trace(A B_(k-1)) / k,   B_k = q_k E - A B_(k-1)
///
/// These are the signs of section 4.2.1, with which q_k is the sum of A's principal minors of
/// order k. Section 4.1.1 has (-1)^k B_k and (-1)^(k-1) q_k, and so the same quotient.
/// A modulus must exceed the size of A.
namespace residua::paper::detail {

template <class Ring>
using MatrixOver = Matrix<typename Ring::Element>;

/// q_k, from B_(k-1).
template <class Ring>
typename Ring::Element next_q(const Ring& ring, const MatrixOver<Ring>& a,
                              const MatrixOver<Ring>& b, std::size_t k) {
  typename Ring::Element trace = 0;
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.cols(); ++j) {
      trace = ring.add(trace, ring.multiply(a(i, j), b(j, i)));
    }
  }
  return ring.divide(trace, k);
}

/// qE - product, which is B_k for q_k and A B_(k-1).
template <class Ring>
MatrixOver<Ring> scalar_minus(const Ring& ring, const typename Ring::Element& q,
                              MatrixOver<Ring> product) {
  for (auto& entry : product) {
    ring.change_sign(entry);
  }
  for (std::size_t i = 0; i < product.rows(); ++i) {
    product(i, i) = ring.add(product(i, i), q);
  }
  return product;
}

/// B_(k-1) and q_k for the last k with q_k != 0; for k = 0, the zero matrix and 1.
/// A is nonsingular exactly if k is its size, and its inverse is then b / q.
template <class Ring>
struct LastTerm {
  std::size_t k;
  MatrixOver<Ring> b;
  typename Ring::Element q;
};

template <class Ring>
LastTerm<Ring> run_recurrence(const Ring& ring, const MatrixOver<Ring>& a) {
  const std::size_t size = a.rows();
  LastTerm<Ring> last{0, MatrixOver<Ring>(size, size), 1};
  auto b = MatrixOver<Ring>::identity(size);
  for (std::size_t k = 1; k <= size; ++k) {
    const typename Ring::Element q = next_q(ring, a, b, k);
    auto product = k < size ? ring.product(a, b) : MatrixOver<Ring>();
    if (q != 0) {
      last = {k, std::move(b), q};
    } else if (std::all_of(product.begin(), product.end(), [](const auto& x) { return x == 0; })) {
      break;
    }
    b = scalar_minus(ring, q, std::move(product));
  }
  return last;
}

}  // namespace residua::paper::detail
