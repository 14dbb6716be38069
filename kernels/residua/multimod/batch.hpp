#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "residua/core/view.hpp"
#include "residua/multimod/digits.hpp"
#include "residua/multimod/primes.hpp"
#include "residua/multimod/scratch.hpp"
#include "residua/simd/bundle_kernels.hpp"
#include "residua/simd/multimod_kernels.hpp"

namespace residua::multimod {

/// A residue for each prime of a Batch.
using Lanes = std::array<std::uint64_t, simd::max_lanes>;

/// A matrix of residues modulo the primes of a Batch. The view shows those modulo the first prime,
/// and each is followed by those modulo the others.
using LaneView = MatrixView<std::uint64_t>;

/// Owns the memory of a LaneView, which starts uninitialised.
struct LaneMatrix {
  Scratch memory;
  LaneView view;
};

/// Primes that go through a computation side by side, one in each vector lane. A batch
/// may also be a single prime, whose matrices are then vectorised along their rows, or a group of
/// bundles, whose matrices hold split words (simd/bundle_kernels.hpp).
class Batch {
 public:
  /// The number of lanes at the active level.
  static std::size_t full_width();

  /// Requires 1 or full_width() primes, which outlive this. Only a single prime makes use of
  /// threads.
  explicit Batch(Primes fields, int threads = 1);

  /// Requires a level with kernels for bundles, and the fields of the group.
  Batch(Primes fields, const simd::BundleGroup& bundles);

  std::size_t width() const { return kernels_->width; }
  const Field& field(std::size_t lane) const { return fields_[lane]; }

  /// A matrix that is stored row by row, without gaps.
  LaneMatrix matrix(std::size_t rows, std::size_t cols) const;

  /// Requires such a matrix, with an entry for each of the integers.
  void reduce(const Digits& integers, LaneView out) const;

  /// Leaves plain residues in such a matrix, which no other member may then take.
  void finish(LaneView a) const;

  /// out = a b, and out += a b. The result must not overlap a factor.
  void multiply(LaneView a, LaneView b, LaneView out) const;
  void multiply_add(LaneView a, LaneView b, LaneView out) const;

  /// See simd::MultimodKernels::invert_negated.
  void invert_small_negated(LaneView a, Lanes& determinant) const;

  void negate(LaneView a) const;

  void copy(LaneView from, LaneView to) const;

  /// Sets `a` to `diagonal`, which is 0 or 1, times the identity. Requires rows without gaps.
  void assign_scalar(LaneView a, std::uint64_t diagonal) const;

  /// Whether the matrix is 0 modulo each prime at which `alive` is not.
  bool is_zero(LaneView a, const Lanes& alive) const;

  /// Whether some prime has a residue that is not 0.
  bool any(const Lanes& values) const;

 private:
  void product(LaneView a, LaneView b, LaneView out, bool accumulate) const;

  const simd::MultimodKernels* kernels_;
  int threads_;
  Primes fields_;
  const simd::BundleGroup* bundles_ = nullptr;
  std::array<simd::Modulus, simd::max_lanes> moduli_;
};

}  // namespace residua::multimod
