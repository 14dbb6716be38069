#include "residua/gf2n/detail/arithmetic.hpp"

#include <bit>

#include "residua/core/error.hpp"
#include "residua/gf2n/detail/tables.hpp"

namespace residua::gf2n::detail {
namespace {

/// Euclid's algorithm, one term of a quotient at a time, for an `a` other than 0 and 1. It keeps
/// u = a s and v = a t modulo f. Which of them is longer cannot be predicted, so masks swap them.
std::uint64_t invert_by_euclid(const FieldPolynomial& f, std::uint64_t a) {
  // The first step cancels the leading term of f, which may not fit a word.
  int v_length = std::bit_width(a);
  const int first_shift = f.degree + 1 - v_length;
  std::uint64_t u = (f.lower_terms ^ a << first_shift) & element_mask(f.degree);
  std::uint64_t s = std::uint64_t{1} << first_shift;
  std::uint64_t v = a;
  std::uint64_t t = 1;
  while (u > 1) {
    const int excess = static_cast<int>(std::bit_width(u)) - v_length;
    const std::uint64_t swap = u < v ? ~std::uint64_t{0} : 0;
    const std::uint64_t remainders = (u ^ v) & swap;
    const std::uint64_t cofactors = (s ^ t) & swap;
    const int shift = excess < 0 ? -excess : excess;
    v_length += excess & static_cast<int>(swap);
    v ^= remainders;
    t ^= cofactors;
    u ^= remainders ^ v << shift;
    s ^= cofactors ^ t << shift;
  }
  return s;
}

}  // namespace

std::uint64_t multiply(const Tables& tables, std::uint64_t a, std::uint64_t b) {
  return tables.kernels.multiply_elements(tables.constants, a, b);
}

std::uint64_t invert(const Tables& tables, std::uint64_t a) {
  if (a == 0) {
    throw NoSolution("0 has no inverse");
  }
  if (tables.constants.inverses != nullptr) {
    return tables.constants.inverses[static_cast<std::uint8_t>(a)];
  }
  return a == 1 ? 1 : invert_by_euclid(tables.polynomial, a);
}

std::uint64_t power(const Tables& tables, std::uint64_t base, std::uint64_t exponent) {
  std::uint64_t result = 1;
  for (; exponent != 0; exponent >>= 1) {
    if ((exponent & 1) != 0) {
      result = multiply(tables, result, base);
    }
    base = multiply(tables, base, base);
  }
  return result;
}

}  // namespace residua::gf2n::detail
