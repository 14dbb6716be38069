#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>

#include "residua/core/polynomial.hpp"
#include "residua/simd/active_tuning.hpp"
#include "residua/simd/modulus.hpp"

namespace residua::detail {

__extension__ using Int128 = __int128;

inline simd::Uint128 magnitude(Int128 value) {
  return value < 0 ? -value : value;
}

simd::Uint128 wide_gcd(simd::Uint128 a, simd::Uint128 b);

/// A short polynomial with coefficients of two machine words, which needs no heap.
class WordPolynomial {
 public:
  static constexpr std::size_t max_size =
      simd::at_any_level([](const auto& level) { return level.poly.max_word_terms; });

  /// Trial division subtracts at most max_size products of a divisor's coefficient and a word from
  /// a coefficient, and must stay below 2^127.
  static_assert(max_size <= 400);
  static constexpr int max_bits = 120;
  static constexpr int max_divisor_bits = 49;

  /// Returns false if the polynomial does not fit.
  bool load(const IntegerPolynomial& polynomial);

  std::span<const Int128> coefficients() const { return {values_.data(), size_}; }
  std::size_t size() const { return size_; }

  /// Has as many bits as the longest coefficient.
  simd::Uint128 mask() const { return mask_; }

  /// Whether it is g times a polynomial whose coefficients fit a word. Requires that g is no longer
  /// and has a positive leading coefficient.
  bool is_multiple_of(std::span<const std::int64_t> g) const;

 private:
  std::array<Int128, max_size> values_;
  simd::Uint128 mask_ = 0;
  std::size_t size_ = 0;
};

/// The primitive part of g times the common content of u and v, if it is seen to divide them.
/// Requires that this content divides that of g, and a positive leading coefficient. Destroys g.
std::optional<IntegerPolynomial> common_divisor(std::span<std::int64_t> g, const WordPolynomial& u,
                                                const WordPolynomial& v);

}  // namespace residua::detail
