#pragma once

#include <emmintrin.h>
#include <simde/x86/avx512/types.h>

#include <array>
#include <bit>
#include <cfenv>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "residua/simd/modulus.hpp"

/// The intrinsics that SIMDe lacks or only approximates. intrinsics.hpp gives them Intel's names.
namespace emulation {

template <class Lane, class Vector>
auto lanes(const Vector& vector) {
  std::array<Lane, sizeof(Vector) / sizeof(Lane)> result;
  std::memcpy(result.data(), &vector, sizeof vector);
  return result;
}

/// The vector whose lane i is `lane_at(i)`.
template <class Vector, class Lane, class LaneAt>
Vector from_lanes(LaneAt lane_at) {
  std::array<Lane, sizeof(Vector) / sizeof(Lane)> values;
  for (std::size_t i = 0; i < values.size(); ++i) {
    values[i] = static_cast<Lane>(lane_at(i));
  }
  Vector result;
  std::memcpy(&result, values.data(), sizeof result);
  return result;
}

// Bits.

template <class Word>
Word low_bits(Word word, unsigned count) {
  count %= 256;  // BZHI reads one byte of it.
  return count < 8 * sizeof(Word) ? word & ((Word{1} << count) - 1) : word;
}

inline std::uint64_t trailing_zeros(std::uint64_t word) {
  return std::countr_zero(word);
}

inline std::uint64_t extract_bits(std::uint64_t word, std::uint64_t mask) {
  std::uint64_t result = 0;
  for (int place = 0; mask != 0; mask &= mask - 1, ++place) {
    result |= (word >> trailing_zeros(mask) & 1) << place;
  }
  return result;
}

// Memory. A lane outside the mask may lie in an unmapped page or belong to another thread.

template <class Vector, class Lane>
void copy_lanes(void* to, const void* from, std::uint64_t mask) {
  const std::uint64_t all = low_bits(~std::uint64_t{0}, sizeof(Vector) / sizeof(Lane));
  if ((mask & all) == all) {
    std::memcpy(to, from, sizeof(Vector));
    return;
  }
  for (mask &= all; mask != 0; mask &= mask - 1) {
    const std::size_t at = trailing_zeros(mask) * sizeof(Lane);
    std::memcpy(static_cast<char*>(to) + at, static_cast<const char*>(from) + at, sizeof(Lane));
  }
}

template <class Vector, class Lane>
Vector masked_load(std::uint64_t mask, const void* from) {
  Vector result = {};
  copy_lanes<Vector, Lane>(&result, from, mask);
  return result;
}

template <class Vector, class Lane>
void masked_store(void* to, std::uint64_t mask, Vector value) {
  copy_lanes<Vector, Lane>(to, &value, mask);
}

// Permutations.

inline simde__m512i align_words(simde__m512i high, simde__m512i low, int count) {
  return from_lanes<simde__m512i, std::int64_t>([&](std::size_t i) {
    const std::size_t source = i + count % 8;
    return source < 8 ? low[source] : high[source - 8];
  });
}

/// Within each 16 bytes.
inline simde__m512i shift_bytes_right(simde__m512i value, int count) {
  const auto bytes = lanes<std::uint8_t>(value);
  return from_lanes<simde__m512i, std::uint8_t>(
      [&](std::size_t i) { return i % 16 + count < 16 ? bytes[i + count] : 0; });
}

/// Of 32-bit lanes, within each four.
inline simde__m512i masked_shuffle(simde__m512i others, std::uint16_t mask, simde__m512i value,
                                   int order) {
  const auto kept = lanes<std::uint32_t>(others);
  const auto sources = lanes<std::uint32_t>(value);
  return from_lanes<simde__m512i, std::uint32_t>([&](std::size_t i) {
    return (mask >> i & 1) != 0 ? sources[i - i % 4 + (order >> 2 * (i % 4) & 3)] : kept[i];
  });
}

// Integer arithmetic.

/// IFMA: adds 52 bits, from `First` on, of the product of the factors' low 52 bits.
template <int First>
simde__m512i add_product_bits(simde__m512i sum, simde__m512i a, simde__m512i b) {
  constexpr std::uint64_t mask = (std::uint64_t{1} << 52) - 1;
  return from_lanes<simde__m512i, std::uint64_t>([&](std::size_t i) {
    const auto product = residua::simd::Uint128{a[i] & mask} * (b[i] & mask);
    return sum[i] + (static_cast<std::uint64_t>(product >> First) & mask);
  });
}

inline simde__m512i multiply_high(simde__m512i a, simde__m512i b) {
  const auto x = lanes<std::uint16_t>(a);
  const auto y = lanes<std::uint16_t>(b);
  return from_lanes<simde__m512i, std::uint16_t>(
      [&](std::size_t i) { return std::uint32_t{x[i]} * y[i] >> 16; });
}

inline std::int64_t sum_of_words(simde__m512i value) {
  std::uint64_t sum = 0;
  for (const std::uint64_t word : lanes<std::uint64_t>(value)) {
    sum += word;
  }
  return static_cast<std::int64_t>(sum);
}

// Conversions. Out of range, a signed result is the least one and an unsigned one the greatest.

template <class Result, class To, class From, class Vector>
Result convert(Vector value) {
  const auto sources = lanes<From>(value);
  static_assert(sizeof(Vector) / sizeof(From) == sizeof(Result) / sizeof(To));
  return from_lanes<Result, To>([&](std::size_t i) { return sources[i]; });
}

inline simde__m512i round_doubles(simde__m512d value) {
  return from_lanes<simde__m512i, std::int64_t>(
      [&](std::size_t i) { return _mm_cvtsd_si64(_mm_set_sd(value[i])); });
}

inline simde__m512i round_floats(simde__m512 value) {
  return from_lanes<simde__m512i, std::int32_t>(
      [&](std::size_t i) { return _mm_cvtss_si32(_mm_set_ss(value[i])); });
}

inline simde__m512i truncate_to_unsigned(simde__m512d value) {
  return from_lanes<simde__m512i, std::uint64_t>([&](std::size_t i) {
    const bool fits = value[i] > -1 && value[i] < 0x1p64;
    return fits ? static_cast<std::uint64_t>(value[i]) : ~std::uint64_t{0};
  });
}

// Floating-point arithmetic. The kernels' error bounds depend on each rounding.

inline simde__m512d fused_multiply_add(simde__m512d a, simde__m512d b, simde__m512d c) {
  return from_lanes<simde__m512d, double>(
      [&](std::size_t i) { return std::fma(a[i], b[i], c[i]); });
}

template <class Operation>
simde__m512d with_rounding(simde__m512d a, simde__m512d b, int rounding) {
  constexpr std::array modes = {FE_TONEAREST, FE_DOWNWARD, FE_UPWARD, FE_TOWARDZERO};
  const int previous = std::fegetround();
  if ((rounding & SIMDE_MM_FROUND_CUR_DIRECTION) == 0) {
    std::fesetround(modes[rounding % 4]);
  }
  const auto result = from_lanes<simde__m512d, double>([&](std::size_t i) {
    // The compiler would move arithmetic across a change of mode, but not a volatile access.
    const volatile double left = a[i];
    const volatile double rounded = Operation{}(double{left}, double{b[i]});
    return double{rounded};
  });
  std::fesetround(previous);
  return result;
}

}  // namespace emulation
