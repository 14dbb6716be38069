#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "residua/eigen/finite/algebra.hpp"

namespace residua::detail::finite {

/// Schoolbook arithmetic on coefficients from the constant term up, which may end in zeros.
///
/// A monic divisor x^d - t is given by the d coefficients of t, its tail, as a chain has them.
template <class T>
class Polynomials {
 public:
  using Terms = std::vector<T>;
  using View = std::span<const T>;

  explicit Polynomials(const Algebra<T>& algebra) : algebra_(algebra) {}

  /// Without the zeros at the end.
  static View trimmed(View f) {
    while (!f.empty() && f.back() == 0) {
      f = f.first(f.size() - 1);
    }
    return f;
  }

  Terms from_tail(View tail) const {
    Terms f(tail.size() + 1, 1);
    std::ranges::transform(tail, f.begin(), [this](const T& a) { return algebra_.negate(a); });
    return f;
  }

  /// sum += f g
  void add_product(View f, View g, Terms& sum) const {
    if (f.size() > g.size()) {
      std::swap(f, g);
    }
    if (!f.empty()) {
      sum.resize(std::max(sum.size(), f.size() + g.size() - 1));
    }
    for (std::size_t i = 0; i < f.size(); ++i) {
      algebra_.axpy(f[i], g.data(), sum.data() + i, g.size());
    }
  }

  Terms product(View f, View g) const {
    Terms result;
    add_product(f, g, result);
    return result;
  }

  struct Division {
    std::span<T> remainder;
    std::span<T> quotient;
  };

  /// Divides in place. The result shows the two parts of f.
  Division divide(std::span<T> f, View tail) const {
    const std::size_t degree = std::min(tail.size(), f.size());
    for (std::size_t i = f.size(); degree > 0 && i-- > degree;) {
      algebra_.axpy(f[i], tail.data(), &f[i - degree], degree);
    }
    return {f.first(degree), f.subspan(degree)};
  }

  /// The least monic h for which the divisor f with this tail divides h g: f / gcd(f, g).
  Terms least_multiplier(View tail, View g) const {
    Terms f = from_tail(tail);
    Terms dividend = f;
    Terms divisor(g.begin(), g.end());
    Terms gcd_tail(tail.begin(), tail.end());
    for (divisor.resize(trimmed(divisor).size()); !divisor.empty(); std::swap(dividend, divisor)) {
      gcd_tail.assign(divisor.size() - 1, 0);
      algebra_.axpy(algebra_.negate(algebra_.inverse(divisor.back())), divisor.data(),
                    gcd_tail.data(), gcd_tail.size());
      dividend.resize(trimmed(divide(dividend, gcd_tail).remainder).size());
    }
    const View quotient = divide(f, gcd_tail).quotient;
    return {quotient.begin(), quotient.end()};
  }

 private:
  const Algebra<T>& algebra_;
};

}  // namespace residua::detail::finite
