#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <filesystem>
#include <span>
#include <string>
#include <string_view>

#include "residua/io/detail/text.hpp"
#include "residua/io/matrix_reader.hpp"
#include "residua/io/polynomial_reader.hpp"

namespace residua::io::detail {

/// What the caller means to do with a matrix.
struct Purpose {
  /// The number of elements of its finite field or ring, or 0 for the rationals.
  mpz_class field_order = 0;
  /// For GF(2^n), the n. Otherwise 0.
  int field_bits = 0;
  /// The polynomial of GF(2^n), if it is the default because the user has named none.
  std::string assumed_polynomial = {};
  /// A flat list of this many entries is a column.
  std::size_t column_length = 0;
};

/// One input, as each format's reader gets it.
struct Source {
  /// Decoded, and with its comments.
  std::string_view text;
  /// See content_lines. There is at least one.
  std::span<const Line> lines;
  const ReadOptions& options;
  const Purpose& purpose;
  const Notify& notify;
};

/// The public functions of the same names, which read for the rationals.
RationalMatrix parse_matrix(std::string_view bytes, const ReadOptions& options,
                            const Purpose& purpose, const Notify& notify);
RationalMatrix read_matrix_file(const std::filesystem::path& path, const ReadOptions& options,
                                const Purpose& purpose, const Notify& notify);
NamedPolynomial parse_polynomial(std::string_view bytes, const std::string& encoding,
                                 const Purpose& purpose);

}  // namespace residua::io::detail
