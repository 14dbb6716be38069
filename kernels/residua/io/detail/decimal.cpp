#include "residua/io/detail/decimal.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>

#include "residua/simd/dispatch.hpp"
#include "residua/simd/integer_kernels.hpp"

namespace residua::io::detail {
namespace {

constexpr std::size_t binary_digit_bits = 16;
constexpr std::size_t digits_per_limb = GMP_NUMB_BITS / binary_digit_bits;
constexpr std::uint32_t decimal_radix = 100'000'000;
constexpr std::size_t place_characters = 8;

/// Each term of a sum is below 2^16 10^8, so 1374 of them stay below 2^53.
constexpr std::size_t most_converted_limbs = 1374 / digits_per_limb;

/// Enough decimal places for so many limbs, as 64 log(2) / 8 is below 2.41.
std::size_t places_for(std::size_t limbs) {
  return limbs * 241 / 100 + 1;
}

std::size_t limb_count(const mpz_class& value) {
  return mpz_size(value.get_mpz_t());
}

constexpr std::uint32_t group_radix = 10'000;

/// The numbers below 10^4, with leading zeros.
constexpr auto groups = [] {
  std::array<std::array<char, 4>, group_radix> table = {};
  for (std::uint32_t value = 0; value < group_radix; ++value) {
    for (std::uint32_t place = 4, rest = value; place-- > 0; rest /= 10) {
      table[value][place] = static_cast<char>('0' + rest % 10);
    }
  }
  return table;
}();

/// Writes a number below 10^8 with leading zeros.
void write_place(std::uint32_t value, char* out) {
  std::memcpy(out, groups[value / group_radix].data(), 4);
  std::memcpy(out + 4, groups[value % group_radix].data(), 4);
}

/// The characters that a value may take, with its sign and GMP's terminator.
std::size_t room_for(const mpz_class& value) {
  return places_for(limb_count(value)) * place_characters + 2;
}

/// Carries the sums of a value other than 0, and writes it at the end of its room.
std::string_view write_sums(const mpz_class& value, const double* sums, std::span<char> room) {
  char* const end = room.data() + room.size();
  char* first = end;
  std::uint32_t carry = 0;
  for (const double sum : std::span(sums, places_for(limb_count(value)))) {
    // The division does not wait for the carry, which is below the radix.
    const auto whole = static_cast<std::uint64_t>(static_cast<std::int64_t>(sum));
    const std::uint32_t place = static_cast<std::uint32_t>(whole % decimal_radix) + carry;
    const std::uint32_t excess = place >= decimal_radix ? 1 : 0;
    carry = static_cast<std::uint32_t>(whole / decimal_radix) + excess;
    first -= place_characters;
    write_place(place - excess * decimal_radix, first);
  }
  first = std::find_if(first, end, [](char digit) { return digit != '0'; });
  if (sgn(value) < 0) {
    *--first = '-';
  }
  return {first, end};
}

}  // namespace

DecimalConverter::DecimalConverter(std::size_t count, std::size_t limbs) {
  constexpr std::size_t least_count = 200;
  if (count < least_count || limbs > most_converted_limbs) {
    return;
  }
  limbs_ = limbs;
  const std::size_t cols = simd::kernels<simd::IntegerKernels>().doubles.cols;
  const std::size_t powers = limbs * digits_per_limb;
  std::vector<std::uint64_t> power = {1};
  for (std::size_t k = 0; k < powers; ++k) {
    if (power.size() > panels_.size() * cols) {
      panels_.push_back({k, residua::detail::AlignedVector<double>((powers - k) * cols)});
    }
    std::uint64_t carry = 0;
    for (std::size_t place = 0; place < power.size(); ++place) {
      Panel& panel = panels_[place / cols];
      panel.digits[(k - panel.first_power) * cols + place % cols] =
          static_cast<double>(power[place]);
      carry += power[place] << binary_digit_bits;
      power[place] = carry % decimal_radix;
      carry /= decimal_radix;
    }
    if (carry != 0) {
      power.push_back(carry);
    }
  }
}

bool DecimalConverter::covers(const mpz_class& value) const {
  return sgn(value) != 0 && limb_count(value) <= limbs_;
}

void DecimalConverter::multiply(std::span<const mpz_class* const> values, PlaceSums& block) const {
  const auto& kernel = simd::kernels<simd::IntegerKernels>().doubles;
  std::size_t limbs = 0;
  for (const mpz_class* value : values) {
    limbs = std::max(limbs, limb_count(*value));
  }
  const std::size_t depth = limbs * digits_per_limb;
  block.binary_digits.resize(values.size() * depth);
  double* digit = block.binary_digits.data();
  for (const mpz_class* value : values) {
    for (std::size_t i = 0; i < limbs; ++i) {
      mp_limb_t limb = mpz_getlimbn(value->get_mpz_t(), static_cast<mp_size_t>(i));
      for (std::size_t d = 0; d < digits_per_limb; ++d, limb >>= binary_digit_bits) {
        *digit++ = static_cast<std::uint16_t>(limb);
      }
    }
  }
  block.places = places_for(limbs) + kernel.cols;
  block.sums.assign(values.size() * block.places, 0);
  for (std::size_t p = 0; p < panels_.size() && panels_[p].first_power < depth; ++p) {
    const std::size_t first = panels_[p].first_power;
    kernel.multiply({&block.binary_digits[first], values.size(), depth - first, depth},
                    panels_[p].digits.data(), &block.sums[p * kernel.cols], block.places);
  }
}

Decimals DecimalConverter::convert(std::span<const mpz_class* const> values) const {
  std::vector<std::size_t> starts = {0};
  std::vector<const mpz_class*> covered;
  for (const mpz_class* value : values) {
    starts.push_back(starts.back() + room_for(*value));
    if (covers(*value)) {
      covered.push_back(value);
    }
  }
  // So many integers share the cost of reading the panels.
  constexpr std::size_t block_rows = 24;
  Decimals result = {std::vector<char>(starts.back()),
                     std::vector<std::string_view>(values.size())};
  PlaceSums block;
  for (std::size_t k = 0, done = 0; k < values.size(); ++k) {
    const std::span room(&result.characters[starts[k]], starts[k + 1] - starts[k]);
    if (!covers(*values[k])) {
      result.numbers[k] =
          sgn(*values[k]) == 0 ? "0" : mpz_get_str(room.data(), 10, values[k]->get_mpz_t());
      continue;
    }
    const std::size_t row = done % block_rows;
    if (row == 0) {
      multiply(std::span(covered).subspan(done, std::min(block_rows, covered.size() - done)),
               block);
    }
    result.numbers[k] = write_sums(*values[k], &block.sums[row * block.places], room);
    ++done;
  }
  return result;
}

}  // namespace residua::io::detail
