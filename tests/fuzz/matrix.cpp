// Any bytes are either refused or give a matrix that reads back from what we write.

#include <array>
#include <cstdint>
#include <cstdlib>
#include <sstream>
#include <string_view>

#include "residua/io/matrix_reader.hpp"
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

void check(std::string_view bytes, const io::ReadOptions& options) {
  RationalMatrix matrix;
  try {
    matrix = io::parse_matrix(bytes, options);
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
    check(bytes, {});
    if (size > 0) {
      check(bytes.substr(0, size - 1), options_from(data[size - 1]));
    }
  } catch (const std::bad_alloc&) {
    return 0;  // See small_memory.cpp.
  }
  return 0;
}
