#pragma once

#include <cstddef>

#include "residua/gf2n/paper/routines.hpp"

namespace residua::gf2n::paper {

/// The operations of the field that one inversion takes. Additions are one XOR each, and the
/// thesis drops them too (equation 4.4).
struct Cost {
  std::size_t multiplications = 0;
  std::size_t divisions = 0;

  bool operator==(const Cost&) const = default;
};

/// As equations 4.1 and 4.2 have it, for a matrix of size k. Requires the plain method or
/// that with fractions.
constexpr Cost printed_cost(Method method, std::size_t k) {
  const std::size_t entries = k * (3 * k + 1) / 2;  // the sum of 2k - j over j < k
  return method == Method::plain ? Cost{(2 * k - 1) * entries, entries}
                                 : Cost{(10 * k - 3) * entries, 1};
}

/// As the programs of appendix B, and those of inverse.hpp, have it.
constexpr Cost corrected_cost(Method method, std::size_t k) {
  const std::size_t normalised = 2 * k * k;
  const std::size_t updated = (k - 1) * normalised;
  if (method == Method::plain) {
    return {updated, normalised};
  }
  if (method == Method::reciprocal) {
    return {updated + normalised, k};
  }
  const std::size_t eliminating = 2 * normalised + 5 * updated;  // by Table 4
  return method == Method::fractions ? Cost{eliminating, k * k} : Cost{eliminating + 4 * k * k, 1};
}

/// The time of a division over that of a multiplication above which a method with fractions beats
/// the plain one: 8k - 4, and 8k^3 / (2k^2 - 1) with batch inversion. Requires k > 0.
constexpr double break_even_ratio(Method method, std::size_t k) {
  const Cost without = corrected_cost(Method::plain, k);
  const Cost with = corrected_cost(method, k);
  return static_cast<double>(with.multiplications - without.multiplications) /
         static_cast<double>(without.divisions - with.divisions);
}

}  // namespace residua::gf2n::paper
