#include "residua/multimod/fourier_layout.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>
#include <stdexcept>

#include "residua/multimod/digits.hpp"

namespace residua::multimod {
namespace {

/// No layout is exact with longer digits than the first. The second serves up to some 2^26 bits.
constexpr int longest_fourier_digit = 22;
constexpr int shortest_fourier_digit = 10;

/// See simd::FourierPlan::roots. Each is off by less than 2^-53.
std::vector<double> fourier_roots(std::size_t size) {
  static_assert(std::numeric_limits<long double>::digits >= 64);
  std::vector<double> roots(2 * size);
  // In half turns, where they are exact.
  std::vector<double> angles(size);
  for (std::size_t node = 1; node < size; ++node) {
    angles[node] = node == 1 ? 0.25 : (angles[node / 2] + static_cast<double>(node % 2)) / 2;
    const long double angle = angles[node] * std::numbers::pi_v<long double>;
    roots[2 * node] = static_cast<double>(std::cos(angle));
    roots[2 * node + 1] = static_cast<double>(std::sin(angle));
  }
  return roots;
}

}  // namespace

// A coefficient of a product of x and y is off by less than |x| |y| times the sum of the relative
// errors on its way, in Euclidean norms (Percival, "Rapid multiplication modulo the sum and
// difference of highly composite numbers", 2003, theorem 5.1). In units of 2^-53, each level of the
// three transforms adds 1 for its sum, 1 for its root and sqrt(5) for its product, which 4.3 covers
// with the terms of higher order. Each term of the sum at a point adds less than 3.
//
// The fractions are cut off, which moves the multiple of M by terms / radix / 2 at most.
bool FourierLayout::Cuts::is_exact() const {
  const auto terms = static_cast<double>(x_chunks + y_chunks + 1);
  const auto points = static_cast<double>(size);
  const double norms = terms * std::ldexp(points, 2 * digit_bits - 2);
  const double errors = 3 * 4.3 * std::log2(points) + 3 * terms;
  return norms * errors * 0x1p-53 < 0.5 && terms < std::ldexp(0.01, digit_bits);
}

double FourierLayout::Cuts::cost() const {
  // A level of a transform takes about as long at a point as a complex product and its sum.
  const auto products = static_cast<double>((x_chunks + y_chunks + 1) * (blocks + 1));
  const auto transforms = static_cast<double>(blocks + 2 + y_chunks);
  const auto points = static_cast<double>(size);
  return points * (products + transforms * std::log2(points));
}

FourierLayout::FourierLayout(std::size_t modulus_bits, std::size_t x_bits, std::size_t y_bits) {
  const std::size_t longest = std::max({modulus_bits, x_bits, y_bits});
  for (std::size_t size = 8; size <= longest + 8; size *= 2) {
    for (int bits = longest_fourier_digit; bits >= shortest_fourier_digit; --bits) {
      const Cuts cuts = {size, bits, modulus_bits / (size * bits) + 1,
                         x_bits / ((size - 1) * bits) + 1, y_bits / ((size - 1) * bits) + 1};
      if (cuts.is_exact() && (cuts_.size == 0 || cuts.cost() < cuts_.cost())) {
        cuts_ = cuts;
      }
    }
  }
  if (cuts_.size == 0) {
    throw std::length_error("the integers are too large for a Fourier transform in doubles");
  }
  roots_ = fourier_roots(cuts_.size);
}

// Booth's recoding: a digit whose top bit is set borrows from the next one.
void FourierLayout::cut(const mpz_class& value, std::size_t first, std::size_t count,
                        double* digits, std::size_t stride) const {
  const int bits = cuts_.digit_bits;
  const std::size_t end = std::min(first + count, bit_length(value) / bits + 1);
  const std::int64_t sign = sgn(value);
  for (std::size_t index = first; index < end; ++index) {
    const std::uint64_t window =
        index == 0 ? bits_from(value, 0) << 1 : bits_from(value, bits_of(index) - 1);
    const std::int64_t digit = static_cast<std::int64_t>(window << (63 - bits)) >> (64 - bits);
    digits[(index - first) * stride] =
        static_cast<double>(sign * (digit + static_cast<std::int64_t>(window & 1)));
  }
}

}  // namespace residua::multimod
