#pragma once

#include <cstddef>

#include "residua/simd/fourier_kernels.hpp"
#include "residua/simd/generic/lane_vector.hpp"

namespace residua::simd::generic {

/// The transform of a FourierPlan, on registers of R::bytes. Its bound on the rounding errors is
/// that of radix 2, so two levels share their loads and stores, but not their products.
template <class R>
class Fourier {
 public:
  using Doubles = LaneVector<R, double>;

  struct Point {
    Doubles re;
    Doubles im;
  };

  static Point* points(double* spectrum) { return reinterpret_cast<Point*>(spectrum); }

  static void transform(const FourierPlan& plan, double* spectrum) {
    forward(plan.roots, 1, points(spectrum), plan.size);
  }

  /// Leaves the coefficients times plan.size.
  static void transform_back(const FourierPlan& plan, double* spectrum) {
    backward(plan.roots, 1, points(spectrum), plan.size);
  }

 private:
  struct Root {
    double re;
    double im;
  };

  static Root root(const double* roots, std::size_t node) {
    return {roots[2 * node], roots[2 * node + 1]};
  }

  [[gnu::always_inline]] static void split(Point& a, Point& b, Root w) {
    const Point product = {b.re * w.re - b.im * w.im, b.re * w.im + b.im * w.re};
    b = {a.re - product.re, a.im - product.im};
    a = {a.re + product.re, a.im + product.im};
  }

  [[gnu::always_inline]] static void join(Point& a, Point& b, Root w) {
    const Point difference = {a.re - b.re, a.im - b.im};
    a = {a.re + b.re, a.im + b.im};
    b = {difference.re * w.re + difference.im * w.im, difference.im * w.re - difference.re * w.im};
  }

  /// A node and its two children.
  template <bool Forward>
  [[gnu::always_inline]] static void two_levels(const double* roots, std::size_t node, Point* x,
                                                std::size_t quarter) {
    const Root outer = root(roots, node);
    const Root left = root(roots, 2 * node);
    const Root right = root(roots, 2 * node + 1);
    for (const Point* const end = x + quarter; x != end; ++x) {
      Point a = load(x);
      Point b = load(x + quarter);
      Point c = load(x + 2 * quarter);
      Point d = load(x + 3 * quarter);
      if constexpr (Forward) {
        split(a, c, outer);
        split(b, d, outer);
        split(a, b, left);
        split(c, d, right);
      } else {
        join(a, b, left);
        join(c, d, right);
        join(a, c, outer);
        join(b, d, outer);
      }
      store(x, a);
      store(x + quarter, b);
      store(x + 2 * quarter, c);
      store(x + 3 * quarter, d);
    }
  }

  // Part by part, or the compiler copies a point in pieces of 16 bytes.
  [[gnu::always_inline]] static Point load(const Point* from) { return {from->re, from->im}; }
  [[gnu::always_inline]] static void store(Point* to, const Point& value) {
    to->re = value.re;
    to->im = value.im;
  }

  static bool is_power_of_four(std::size_t size) { return __builtin_ctzll(size) % 2 == 0; }

  static void forward(const double* roots, std::size_t node, Point* x, std::size_t size) {
    if (!is_power_of_four(size)) {
      const Root w = root(roots, node);
      for (std::size_t i = 0; i < size / 2; ++i) {
        split(x[i], x[size / 2 + i], w);
      }
      forward(roots, 2 * node, x, size / 2);
      forward(roots, 2 * node + 1, x + size / 2, size / 2);
      return;
    }
    two_levels<true>(roots, node, x, size / 4);
    for (std::size_t part = 0; size > 4 && part < 4; ++part) {
      if (size == 16) {
        two_levels<true>(roots, 4 * node + part, x + 4 * part, 1);
      } else {
        forward(roots, 4 * node + part, x + part * size / 4, size / 4);
      }
    }
  }

  static void backward(const double* roots, std::size_t node, Point* x, std::size_t size) {
    if (!is_power_of_four(size)) {
      backward(roots, 2 * node, x, size / 2);
      backward(roots, 2 * node + 1, x + size / 2, size / 2);
      const Root w = root(roots, node);
      for (std::size_t i = 0; i < size / 2; ++i) {
        join(x[i], x[size / 2 + i], w);
      }
      return;
    }
    for (std::size_t part = 0; size > 4 && part < 4; ++part) {
      if (size == 16) {
        two_levels<false>(roots, 4 * node + part, x + 4 * part, 1);
      } else {
        backward(roots, 4 * node + part, x + part * size / 4, size / 4);
      }
    }
    two_levels<false>(roots, node, x, size / 4);
  }
};

}  // namespace residua::simd::generic
