// Any bytes are either refused or give a matrix that reads back from what we write.

#include <array>
#include <cstdint>
#include <cstdlib>
#include <sstream>
#include <string_view>

#include "residua/io/detail/source.hpp"
#include "residua/io/matrix_writer.hpp"

namespace {

using namespace residua;

io::ReadOptions options_from(std::uint8_t bits) {
  constexpr std::array<std::optional<char>, 4> delimiters = {std::nullopt, ',', ';', ' '};
  io::ReadOptions options;
  options.delimiter = delimiters[bits & 3];
  options.decimal = (bits & 4) != 0 ? std::optional(',') : std::nullopt;
  options.skip_rows = (bits & 8) != 0 ? std::optional<std::size_t>(1) : std::nullopt;
  options.skip_columns = (bits & 16) != 0 ? std::optional<std::size_t>(2) : std::nullopt;
  options.empty_as_zero = (bits & 32) != 0;
  options.add_repeats = (bits & 64) != 0;
  options.encoding = (bits & 128) != 0 ? "CP932" : "";
  return options;
}

/// A second byte chooses the base and the field.
io::detail::Purpose purpose_from(std::uint8_t bits, io::ReadOptions& options) {
  constexpr std::array<std::optional<int>, 4> bases = {std::nullopt, std::nullopt, 2, 16};
  constexpr std::array<int, 4> orders = {0, 2, 7, 256};
  options.base = bases[bits & 3];
  options.delimiter = (bits & 16) != 0 ? std::optional('\0') : options.delimiter;
  const int order = orders[bits >> 2 & 3];
  return {.field_order = order,
          .field_bits = order == 256 ? 8 : 0,
          .column_length = std::size_t{bits} >> 5};
}

void check(std::string_view bytes, const io::ReadOptions& options,
           const io::detail::Purpose& purpose) {
  RationalMatrix matrix;
  try {
    matrix = io::detail::parse_matrix(bytes, options, purpose, {});
  } catch (const InvalidInput&) {
    return;
  }
  // Large matrices would only slow the search.
  if (matrix.numerators().size() * mpz_size(matrix.denominator().get_mpz_t()) > 1000) {
    return;
  }
  constexpr int formats = static_cast<int>(io::MatrixFormat::sms) + 1;
  std::ostringstream out;
  io::write_matrix(out, matrix, static_cast<io::MatrixFormat>(bytes.size() % formats));
  if (io::parse_matrix(out.str()) != matrix) {
    std::abort();
  }
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  try {
    check(bytes, {}, {});
    if (size > 1) {
      io::ReadOptions options = options_from(data[size - 1]);
      const io::detail::Purpose purpose = purpose_from(data[size - 2], options);
      check(bytes.substr(0, size - 2), options, purpose);
    }
  } catch (const std::bad_alloc&) {
    return 0;  // See small_memory.cpp.
  }
  return 0;
}
