#pragma once

#include <cstddef>
#include <cstdint>

namespace residua::simd {

/// A panel is this many long integers side by side: digit d of integer i is at
/// [d * panel_width + i]. A carry then runs down a lane, never across lanes.
inline constexpr std::size_t panel_width = 32;

/// Products are formed for a multiple of this many digits.
inline constexpr std::size_t digit_granule = 4;

/// `panel_width` rows of a matrix of short integers, times a vector of long ones.
struct PanelProduct {
  /// For each plane (a digit position of the entries), each pair of columns and each row, the
  /// digits of two entries.
  const std::int16_t* matrix;
  /// The sums of further rows may be left unwritten.
  std::size_t rows;
  std::size_t planes;
  std::size_t column_pairs;
  /// The vector's panels. Each is read from digit 1 - planes up to digit `length` - 1.
  const std::int16_t* const* vector;
  /// The digit positions to compute, a multiple of digit_granule.
  std::size_t length;
};

/// Micro-kernels for Horner's rule on balanced digits: those of `bits` bits, at most 16, lie in
/// [-2^(bits-1), 2^(bits-1)). The caller keeps every sum, with its carry, within 32 bits.
struct HornerKernels {
  /// Writes the product as a panel of sums, without carrying.
  void (*multiply)(const PanelProduct& product, std::int32_t* sums);

  /// Turns a panel of sums, whose last positions leave room for the carries, into balanced
  /// digits. Returns their number without leading zeros.
  std::size_t (*carry)(const std::int32_t* sums, std::size_t length, int bits,
                       std::int16_t* digits);

  /// Turns a panel of digits into signs and a panel of length * bits / 64 + 1 limbs of magnitudes.
  void (*to_limbs)(const std::int16_t* digits, std::size_t length, int bits, std::int32_t* signs,
                   std::uint64_t* limbs);

  static HornerKernels portable();
  static HornerKernels avx2();
  static HornerKernels avx512();
};

}  // namespace residua::simd
