#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <optional>
#include <string_view>

namespace residua::text {

/// A number as it was written: not in lowest terms, but with a positive denominator.
struct Fraction {
  mpz_class numerator;
  mpz_class denominator = 1;

  /// In lowest terms.
  mpq_class value() const;
};

/// Whether `text` is an integer, decimal or after 0x or 0b, a quotient of two integers, or a
/// decimal with a point and an exponent that are both optional.
bool is_plain_number(std::string_view text);

/// Whether `text` is like "1 1/2".
bool is_mixed_fraction(std::string_view text);

/// Whether `text` is a NaN, an infinity, a complex number, a date or a spreadsheet's error value.
bool is_unsupported_value(std::string_view text);

/// Throws InvalidInput, saying what `text` is instead of a number.
[[noreturn]] void refuse_value(std::string_view text);

/// The value of `digits`, or nothing if they are not digits or the value exceeds `limit`.
std::optional<std::size_t> parse_count(std::string_view digits, std::size_t limit);

/// Reads the numbers of one input, and holds them to the limits on digits and exponents.
class NumberReader {
 public:
  /// The exact value of a plain number. Throws InvalidInput, saying what `text` is instead.
  Fraction read(std::string_view text);

 private:
  std::size_t exponent_sum_ = 0;
};

}  // namespace residua::text
