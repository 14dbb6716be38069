#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "residua/core/rational_matrix.hpp"
#include "residua/io/detail/number.hpp"

namespace residua::io::detail {

enum class Symmetry { general, symmetric, skew };

/// The entries of a file that lists them by position. The matrix is allocated only at the end, so
/// a header that promises much costs nothing until the file has kept the promise.
class EntryList {
 public:
  /// Takes the dimensions as they are written. Throws InvalidInput if they are not acceptable.
  EntryList(std::string_view rows, std::string_view cols, Symmetry symmetry);

  std::size_t rows() const { return rows_; }
  std::size_t cols() const { return cols_; }

  /// Adds an entry whose indices count from 0 and lie within the matrix.
  void add(std::size_t line, std::size_t i, std::size_t j, std::string_view value);

  /// Adds an entry whose indices are as they are written, counting from 1.
  void add(std::size_t line, std::string_view row, std::string_view col, std::string_view value);

  /// Throws InvalidInput if a position is given twice, unless `add_repeats` is set.
  RationalMatrix finish(bool add_repeats) &&;

 private:
  struct Entry {
    std::size_t i;
    std::size_t j;
    std::size_t line;
    Fraction value;
  };

  void merge_repeats(bool add_repeats);

  std::size_t rows_;
  std::size_t cols_;
  Symmetry symmetry_;
  NumberReader numbers_;
  /// Of a symmetric or skew matrix, the lower triangle.
  std::vector<Entry> entries_;
};

}  // namespace residua::io::detail
