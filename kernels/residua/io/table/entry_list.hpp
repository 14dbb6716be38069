#pragma once

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "residua/core/rational_matrix.hpp"
#include "residua/io/detail/text.hpp"

namespace residua::io::detail {

enum class Symmetry { general, symmetric, skew };

using Words = std::vector<std::string_view>;

/// The words of a line. Throws InvalidInput unless they are as many as those of `form`.
Words words_like(const Line& line, std::string_view form);

/// Each word of these lines, with the number of its line.
std::vector<Line> words_of(std::span<const Line> lines);

/// Throws InvalidInput unless a file has as many entries as its header on this line announces.
void require_count(std::size_t line, std::size_t announced, std::size_t found);

/// The entries of a file that lists them by position. The matrix is allocated only at the end, so
/// a header that promises much costs nothing until the file has kept the promise.
class EntryList {
 public:
  /// Takes the dimensions as they are written on `line`. Throws InvalidInput if they are not
  /// acceptable.
  EntryList(std::size_t line, std::string_view rows, std::string_view cols,
            Symmetry symmetry = Symmetry::general);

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

  std::size_t rows_ = 0;
  std::size_t cols_ = 0;
  Symmetry symmetry_;
  NumberReader numbers_;
  /// Of a symmetric or skew matrix, the lower triangle.
  std::vector<Entry> entries_;
};

}  // namespace residua::io::detail
