#pragma once

#include <optional>

#include "residua/io/syntax/scanner.hpp"
#include "residua/io/table/table.hpp"

namespace residua::io::detail {

struct List {
  Table table;
  /// Its rows have brackets of their own.
  bool is_nested = false;
  /// The first line that ends with a comma in a list that is not nested. The row is read as going
  /// on, as in Python, but MATLAB would end it.
  std::optional<std::size_t> wrapped_line = {};

  /// Adds the rows of `other`.
  void append(List other);
};

/// Reads from the opening bracket at the scanner to the one that closes it: either rows within a
/// bracket, "[[1, 2], (3, 4)]", or one bracket whose rows end at semicolons and line ends,
/// "[1 2; 3 4]". Throws InvalidInput for anything else.
List read_list(Scanner& scanner, const Notify& notify);

/// Takes a % and the words after it on this line, unless they may be a modulus such as "7" or "p".
bool take_matlab_comment(Scanner& scanner);

}  // namespace residua::io::detail
