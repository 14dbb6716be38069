#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "residua/core/view.hpp"
#include "residua/gf2n/detail/scratch.hpp"
#include "residua/gf2n/detail/tables.hpp"

namespace residua::gf2n::detail {

/// Returns function(Unit{}) for the Unit of this field's planes.
template <class Word, class Function>
auto with_unit(const Tables& tables, Function&& function) {
  if constexpr (sizeof(Word) > simd::gf2n::max_planes) {
    if (!tables.has_byte_planes()) {
      return function(std::uint64_t{});
    }
  }
  return function(std::uint8_t{});
}

/// A matrix in the layout of the micro-kernels; see simd/gf2n_kernels.hpp. It starts as zeros.
template <class Unit>
class PackedMatrix {
 public:
  static constexpr std::size_t line = simd::gf2n::line_bytes / sizeof(Unit);

  PackedMatrix(const Tables& tables, std::size_t rows, std::size_t cols)
      : tables_(tables),
        rows_(rows),
        cols_(cols),
        planes_(tables.constants.planes),
        stride_(stride_for(cols)),
        units_(rows * planes_ * stride_) {
    std::fill_n(units_.data(), rows * planes_ * stride_, 0);
  }

  const Tables& tables() const { return tables_; }
  const simd::gf2n::RowKernels<Unit>& kernels() const { return tables_.kernels; }
  std::size_t rows() const { return rows_; }
  std::size_t cols() const { return cols_; }
  std::size_t planes() const { return planes_; }

  /// The rows from i on, starting at column j.
  simd::gf2n::Rows<Unit> write(std::size_t i, std::size_t j) {
    return {units_.data() + i * planes_ * stride_ + j, stride_};
  }
  simd::gf2n::Rows<const Unit> read(std::size_t i, std::size_t j) const {
    return {units_.data() + i * planes_ * stride_ + j, stride_};
  }

  std::uint64_t element(std::size_t i, std::size_t j) const {
    const Unit* const first = read(i, j).data;
    std::uint64_t value = *first;
    for (std::size_t p = 1; p < planes_; ++p) {
      value |= std::uint64_t{first[p * stride_]} << 8 * p;
    }
    return value;
  }

  /// Copies `from` into row i, starting at column j.
  template <class Word>
  void pack(VectorView<const Word> from, std::size_t i, std::size_t j) {
    const simd::gf2n::Rows<Unit> to = write(i, j);
    if constexpr (sizeof(Unit) == 1) {
      if (from.stride() == 1) {
        return converters<Word>().split(from.data(), from.size(), planes_, to);
      }
    }
    for (std::size_t p = 0; p < planes_; ++p) {
      for (std::size_t k = 0; k < from.size(); ++k) {
        to.data[p * to.stride + k] = static_cast<Unit>(from[k] >> 8 * p);
      }
    }
  }

  /// Copies `from` into the first rows, starting at column j.
  template <class Word>
  void pack(MatrixView<const Word> from, std::size_t j = 0) {
    for (std::size_t i = 0; i < from.rows(); ++i) {
      pack(from.row(i), i, j);
    }
  }

  /// Fills `to` from row i, starting at column j.
  template <class Word>
  void unpack(std::size_t i, std::size_t j, VectorView<Word> to) const {
    if constexpr (sizeof(Unit) == 1) {
      if (to.stride() == 1) {
        return converters<Word>().join(read(i, j), to.size(), planes_, to.data());
      }
    }
    for (std::size_t k = 0; k < to.size(); ++k) {
      to[k] = static_cast<Word>(element(i, j + k));
    }
  }

 private:
  /// Long rows take an odd number of lines, which spreads a column over all sets of the cache.
  static std::size_t stride_for(std::size_t cols) {
    const std::size_t lines = (cols + line - 1) / line;
    return (lines < 8 ? lines : lines | 1) * line;
  }

  template <class Word>
  const simd::gf2n::Converters<Word>& converters() const {
    return tables_.kernels;
  }

  const Tables& tables_;
  std::size_t rows_;
  std::size_t cols_;
  std::size_t planes_;
  std::size_t stride_;
  Scratch<Unit> units_;
};

}  // namespace residua::gf2n::detail
