// Any bytes are either refused or give a polynomial that reads back from what we write.

#include <cstdint>
#include <cstdlib>
#include <new>
#include <string>

#include "residua/core/error.hpp"
#include "residua/io/polynomial_reader.hpp"
#include "residua/io/polynomial_writer.hpp"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace residua;
  io::NamedPolynomial read;
  try {
    read = io::parse_polynomial({reinterpret_cast<const char*>(data), size});
  } catch (const InvalidInput&) {
    return 0;
  } catch (const std::bad_alloc&) {
    return 0;  // See small_memory.cpp.
  }
  const std::string text =
      io::format_polynomial(read.polynomial, read.variable.empty() ? "x" : read.variable);
  // Long polynomials would only slow the search.
  if (text.size() < 10'000 && io::parse_polynomial(text).polynomial != read.polynomial) {
    std::abort();
  }
  return 0;
}
