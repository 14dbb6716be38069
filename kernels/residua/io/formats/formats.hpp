#pragma once

#include <optional>

#include "residua/io/detail/source.hpp"

/// A reader for each format of matrices, in the file of its name. It returns nothing if the source
/// is not in its format. Otherwise it accounts for all of the text: each character is an entry,
/// belongs to the format, is quoted in a notice, or makes the reader throw InvalidInput.
namespace residua::io::detail {

/// Boisvert, Pozo and Remington, "The Matrix Market Exchange Formats", NISTIR 5935. It also reads
/// rational entries, and complex ones only if they are real.
std::optional<RationalMatrix> read_matrix_market(const Source& source);

/// One variable as Octave's `save` writes it, below "# name:" and "# type:".
std::optional<RationalMatrix> read_octave(const Source& source);

/// "ROWS COLS M", then "ROW COL VALUE" for each entry, then "0 0 0".
std::optional<RationalMatrix> read_sms(const Source& source);

/// MacKay's format for the parity-check matrices of LDPC codes.
std::optional<RationalMatrix> read_alist(const Source& source);

/// {"matrix": [...]} or {"value": ...}, as the calculator writes them.
std::optional<RationalMatrix> read_json(const Source& source);

/// \begin{bmatrix} 1 & \frac{1}{2} \\ 3 & 4 \end{bmatrix}
std::optional<RationalMatrix> read_latex(const Source& source);

/// A matrix with "[,1]" above its columns or "[1,]" before its rows, or a vector after "[1]".
std::optional<RationalMatrix> read_r_print(const Source& source);

/// A matrix between tall brackets, as SymPy's `pprint` draws it.
std::optional<RationalMatrix> read_sympy_print(const Source& source);

/// Lists of rows, as programming languages and computer algebra systems write them.
std::optional<RationalMatrix> read_brackets(const Source& source);

/// A table with a delimiter between its cells. Any text counts as one.
RationalMatrix read_delimited(const Source& source);

}  // namespace residua::io::detail
