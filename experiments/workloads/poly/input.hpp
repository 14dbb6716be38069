#pragma once

#include <cstddef>

#include "residua/workloads.hpp"

namespace residua::bench {

struct GcdShape {
  std::size_t degree;
  std::size_t other_degree;
  std::size_t gcd_degree;  ///< at most the other two
  std::size_t digits;
  /// The most terms of a factor, at least 2.
  std::size_t terms;
};

/// g a and g b, for random g, a and b with coefficients of either sign, where a and b are proven
/// to have no common factor of positive degree.
GcdInput random_gcd_input(const GcdShape& shape, Random& random);

/// The one example that the paper on the n-ary search prints, of degrees 6, 8 and 2.
GcdInput printed_gcd_input();

}  // namespace residua::bench
