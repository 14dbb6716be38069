#pragma once

#include <cstdint>

#include "residua/simd/portable/division.hpp"

namespace residua::modp::detail {

/// The constructor is explicit, so that `{}` cannot stand for it.
struct KnownPrime {
  explicit KnownPrime() = default;
};

/// Requires 2 <= p. Division works for any such p; `montgomery` means something only for odd p.
simd::Modulus make_modulus(std::uint64_t p);

using simd::portable::divide;
using simd::portable::remainder;
using simd::portable::wide_remainder;

/// Requires a < p < 2^63 with p prime. Throws NoSolution if a is 0.
std::uint64_t invert(const simd::Modulus& modulus, std::uint64_t a);

/// Requires base < p.
std::uint64_t power(const simd::Modulus& modulus, std::uint64_t base, std::uint64_t exponent);

}  // namespace residua::modp::detail
