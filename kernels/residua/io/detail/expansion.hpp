#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <map>

namespace residua::io::detail {

/// The coefficients of a polynomial that are not 0, by power.
using Terms = std::map<std::size_t, mpq_class>;

/// Multiplies out the expression in one input. Each function throws InvalidInput before it passes
/// the limit on the degree, or that on the work, which grows with the length of the input.
class Expansion {
 public:
  explicit Expansion(std::size_t input_bytes);

  void add(Terms& sum, const Terms& terms, bool negated);
  Terms multiply(const Terms& a, const Terms& b);
  Terms power(const Terms& base, std::size_t exponent);

 private:
  void spend(double work);

  double work_left_;
};

}  // namespace residua::io::detail
