#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>

#include "residua/core/context.hpp"
#include "residua/core/detail/observe.hpp"

namespace residua::detail {

/// The matrix that takes a and b to two successive remainders.
template <class Poly>
struct RemainderMatrix {
  /// How far the first remainder's degree is below that of a.
  std::size_t drop() const { return lower[1].size - 1; }

  std::array<Poly, 2> upper;
  std::array<Poly, 2> lower;
};

/// The half-GCD over a field, whose polynomials are given by a type `Arithmetic`. That has
///  - `Poly`, whose `size` counts its terms, and `identity()`, a RemainderMatrix;
///  - `divide(a, b)`, which leaves the remainder in a, and `quotient(a, b)`, which does so too;
///  - `subtract_product(target, x, y)`, and `product(left, right)` of two matrices;
///  - `apply(matrix, a, b, cut)`, the two remainders without their lowest `cut` terms;
///  - `stepwise(a, b, drop)`, which is `matrix_for` by Euclid's algorithm;
///  - `max_stepwise_drop`, `max_euclid_size`, and `next_drop(size)` for one round.
template <class Arithmetic>
class HalfGcd {
 public:
  using Poly = typename Arithmetic::Poly;
  using Pair = std::array<Poly, 2>;
  using Matrix = RemainderMatrix<Poly>;

  HalfGcd(const Arithmetic& arithmetic, const Context& context)
      : arithmetic_(arithmetic), context_(context) {}

  /// Replaces the pair by one with the same GCD that is short enough for Euclid's algorithm.
  void shorten(Pair& pair) {
    auto& [a, b] = pair;
    total_ = std::min(a.size, b.size);
    while (b.size > arithmetic_.max_euclid_size) {
      arithmetic_.divide(a, b);
      std::swap(a, b);
      if (b.size > arithmetic_.max_euclid_size) {
        done_ = total_ - std::min(total_, a.size);
        const Matrix matrix = matrix_for(a, b, arithmetic_.next_drop(a.size));
        if (matrix.drop() > 0) {
          pair = arithmetic_.apply(matrix, a, b, 0);
        }
      }
    }
    if (done_ > 0) {
      report_progress(context_, stage, total_, total_);
    }
  }

 private:
  static constexpr const char* stage = "half-GCD";

  /// The matrix that leads to the last remainder of degree at least deg a - drop, and the next one.
  /// It depends only on the top 2 drop + 1 terms. Requires deg a > deg b and deg a >= drop.
  Matrix matrix_for(const Poly& a, const Poly& b, std::size_t drop) {
    if (b.size + drop < a.size) {
      return arithmetic_.identity();
    }
    if (drop <= arithmetic_.max_stepwise_drop) {
      Matrix matrix = arithmetic_.stepwise(a, b, drop);
      done_ += matrix.drop();
      report_progress(context_, stage, done_, total_);
      return matrix;
    }
    Matrix matrix = matrix_for(a, b, drop / 2);
    const std::size_t size = a.size - matrix.drop();
    const std::size_t rest = drop - matrix.drop();
    auto [c, d] = arithmetic_.apply(matrix, a, b, size - std::min(size, 2 * rest + 1));
    const std::size_t least_size = c.size - rest;
    if (d.size >= least_size) {
      advance(c, d, matrix);
    }
    if (d.size < least_size) {
      return matrix;
    }
    return arithmetic_.product(matrix_for(c, d, c.size - least_size), matrix);
  }

  /// One step of Euclid's algorithm, on the remainders and on their matrix.
  void advance(Poly& a, Poly& b, Matrix& matrix) {
    done_ += a.size - b.size;
    const Poly quotient = arithmetic_.quotient(a, b);
    for (const std::size_t j : {0, 1}) {
      arithmetic_.subtract_product(matrix.upper[j], quotient, matrix.lower[j]);
    }
    std::swap(a, b);
    std::swap(matrix.upper, matrix.lower);
  }

  const Arithmetic& arithmetic_;
  const Context& context_;
  /// Progress counts the terms that the shorter polynomial has lost.
  std::size_t done_ = 0;
  std::size_t total_ = 0;
};

}  // namespace residua::detail
