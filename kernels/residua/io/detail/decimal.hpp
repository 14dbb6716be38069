#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "residua/core/detail/aligned_vector.hpp"

namespace residua::io::detail {

/// Integers in decimal. The numbers are views of the characters.
struct Decimals {
  std::vector<char> characters;
  std::vector<std::string_view> numbers;
};

/// Converts many integers to decimal by a matrix product: their digits in base 2^16, times the
/// digits in base 10^8 of the powers of 2^16. GMP converts those that are too long for that.
class DecimalConverter {
 public:
  /// For about `count` integers of up to `limbs` limbs. Too few do not pay for the powers.
  DecimalConverter(std::size_t count, std::size_t limbs);

  Decimals convert(std::span<const mpz_class* const> values) const;

 private:
  /// Some consecutive decimal places of the powers from `first_power` on. The others are 0 there.
  struct Panel {
    std::size_t first_power;
    residua::detail::AlignedVector<double> digits;
  };

  /// A row of sums for each integer, with one for each decimal place.
  struct PlaceSums {
    std::vector<double> binary_digits;
    std::vector<double> sums;
    std::size_t places = 0;
  };

  bool covers(const mpz_class& value) const;
  void multiply(std::span<const mpz_class* const> values, PlaceSums& block) const;

  std::size_t limbs_ = 0;
  std::vector<Panel> panels_;
};

}  // namespace residua::io::detail
