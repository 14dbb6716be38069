#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>

#include "residua/core/detail/aligned_vector.hpp"
#include "residua/simd/poly_kernels.hpp"

namespace residua::detail {

/// A view of `size` residues from the constant term up, with `padding` zeros on either side. The
/// last residue is not 0, once trim() has been called.
struct PaddedPolynomial {
  static constexpr std::size_t padding = simd::PolyKernels::block;

  std::uint64_t* data;
  std::size_t size;

  void trim() {
    while (size > 0 && data[size - 1] == 0) {
      --size;
    }
  }

  /// The coefficient `depth` places below the leading one. Requires depth < size + padding.
  std::uint64_t from_top(std::size_t depth) const { return *(data + size - 1 - depth); }

  std::span<const std::uint64_t> residues() const { return {data, size}; }
};

/// A PaddedPolynomial that owns its memory.
class ResiduePolynomial : public PaddedPolynomial {
 public:
  /// That many zeros, not trimmed.
  explicit ResiduePolynomial(std::size_t count = 0)
      : PaddedPolynomial{}, words_(count + 2 * padding) {
    data = &words_[padding];
    size = count;
  }
  explicit ResiduePolynomial(std::span<const std::uint64_t> values)
      : ResiduePolynomial(values.size()) {
    std::ranges::copy(values, data);
  }
  ResiduePolynomial(ResiduePolynomial&&) = default;
  ResiduePolynomial& operator=(ResiduePolynomial&&) = default;

  /// Makes the zeros above the residues reach as far as if there were `count` residues.
  void reserve(std::size_t count) {
    if (count + 2 * padding > words_.size()) {
      words_.resize(std::max(count + 2 * padding, 2 * words_.size()));
      data = &words_[padding];
    }
  }

  /// Appends zeros until there are at least `count` residues.
  void extend(std::size_t count) {
    reserve(count);
    size = std::max(size, count);
  }

 private:
  AlignedVector<std::uint64_t> words_;
};

}  // namespace residua::detail
