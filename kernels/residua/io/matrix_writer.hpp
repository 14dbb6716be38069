#pragma once

#include <cstdint>
#include <ostream>

#include "residua/core/context.hpp"
#include "residua/core/rational_matrix.hpp"

namespace residua::io {

/// parse_matrix reads each of these back.
enum class MatrixFormat {
  csv,
  tsv,
  text,           ///< entries separated by spaces
  json,           ///< {"matrix": [["1", "-3/4"]]}
  matrix_market,  ///< an array, of the field "integer" or else of the non-standard "rational"
  sms,
};

/// Writes the entries in lowest terms, converting them on all threads. A failure to write shows in
/// the state of `out`.
void write_matrix(std::ostream& out, const RationalMatrix& matrix,
                  MatrixFormat format = MatrixFormat::csv, const Context& context = {});

/// The same for elements of a finite field, in decimal.
void write_matrix(std::ostream& out, const Matrix<std::uint64_t>& matrix,
                  MatrixFormat format = MatrixFormat::csv, const Context& context = {});

}  // namespace residua::io
