#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/multimod_kernels.hpp"

/// A *bundle* is a product of four short primes that takes the place of a 50-bit prime. A *split*
/// word has a residue modulo each of the four, as signed 16-bit integers of at most
/// max_split_residue in magnitude, and has 0 for a multiple of the prime.
namespace residua::simd {

inline constexpr std::size_t bundle_primes = 4;
inline constexpr std::size_t bundle_lanes = 4;

/// The range of the short primes.
inline constexpr int min_short_prime = 3300;
inline constexpr int max_short_prime = 8800;
inline constexpr int max_split_residue = 4600;

/// The bundles of one batch. Each array is laid out like the split words of one entry.
struct BundleGroup {
  using Residues = std::int16_t[bundle_lanes * bundle_primes];

  Residues primes;
  /// 2^16, 2^32 and 2^48.
  Residues powers[3];
  /// The inverse of the product of the bundle's other primes, and that times 2^15 / p, rounded.
  Residues inverses;
  Residues inverse_quotients;
};

/// Micro-kernels on split words, for a level at which they beat 50-bit products.
struct BundleKernels {
  /// Turn `count` entries from residues modulo the bundles into split words, and back.
  void (*split)(const BundleGroup& group, std::uint64_t* words, std::size_t count);
  void (*merge)(const BundleGroup& group, std::uint64_t* words, std::size_t count);

  /// As in MultimodKernels. The determinant is not split. It becomes 0 where a leading minor is a
  /// multiple of any one of the four primes.
  void (*multiply)(const BundleGroup& group, const LaneProduct& product);
  void (*invert_negated)(const BundleGroup& group, LaneOperand<std::uint64_t> a, std::size_t size,
                         std::uint64_t* determinant);

  static const BundleKernels avx2;
};

}  // namespace residua::simd
