#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "residua/core/rational_matrix.hpp"

namespace residua::io {

/// Settles what a file leaves open. What is not set is detected. Messages call each member by
/// the calculator's flag of the same name.
struct ReadOptions {
  /// A name that iconv knows. A byte-order mark takes precedence.
  std::string encoding{};
  /// What separates the cells of a table; ' ' stands for any run of spaces and tabs. With '\0',
  /// which the calculator calls `none`, each digit is a cell.
  std::optional<char> delimiter{};
  /// The decimal mark, '.' or ','. The other one may then group thousands.
  std::optional<char> decimal{};
  /// How many rows precede the matrix, not counting blank lines and comments.
  std::optional<std::size_t> skip_rows{};
  /// How many columns precede the matrix.
  std::optional<std::size_t> skip_columns{};
  /// Every empty cell of a table is 0, also at the end of a row.
  bool empty_as_zero = false;
  /// Entries that a sparse file gives for one position are added.
  bool add_repeats = false;
  /// The base of the entries in a table or in brackets: 2, 10 or 16.
  std::optional<int> base{};
};

/// Receives a sentence for each thing that a reader skipped or assumed.
using Notify = std::function<void(const std::string& notice)>;

/// The matrix in `bytes`, whose format is told by their content. Every entry is exact. Throws
/// InvalidInput, naming the place and the cause, for what is malformed, ambiguous or past a limit,
/// and for a matrix that names a finite field. docs/calculator.md describes formats and limits.
RationalMatrix parse_matrix(std::string_view bytes, const ReadOptions& options = {},
                            const Notify& notify = {});

/// parse_matrix for a file, or for standard input if `path` is "-". Errors and notices begin with
/// the file's name.
RationalMatrix read_matrix_file(const std::filesystem::path& path, const ReadOptions& options = {},
                                const Notify& notify = {});

}  // namespace residua::io
