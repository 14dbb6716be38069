#pragma once

#include <cstddef>

#include "residua/core/context.hpp"
#include "residua/core/rational_matrix.hpp"

/// The product over Z as one exact product of machine numbers. Entries that are too long for that
/// are cut into digits, which become further rows of a and further columns of b.
namespace residua::detail {

/// How the entries of a and b are cut.
struct DigitPlan {
  std::size_t digit_bits;
  std::size_t left_digits;
  std::size_t right_digits;
  /// Whether entries fit 16 bits and sums 32. Otherwise both are doubles.
  bool in_pairs = false;
};

/// A product of two digits stays below 2^53 in a sum of `depth` terms, and up to this many such
/// sums are added in a word.
inline constexpr std::size_t most_product_digits = 256;

/// For entries below 2^left_bits and 2^right_bits, and sums of `depth` terms.
DigitPlan plan_digits(std::size_t left_bits, std::size_t right_bits, std::size_t depth);

/// Requires the plan for a and b, with at most most_product_digits digits in one of them.
IntegerMatrix digit_product(const IntegerMatrix& a, const IntegerMatrix& b, const DigitPlan& plan,
                            const Context& context);

}  // namespace residua::detail
