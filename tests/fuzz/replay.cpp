// Calls a fuzz target on each file of a folder, in place of libFuzzer.

#include <cstdint>
#include <filesystem>
#include <iostream>
#include <string>

#include "text/file.hpp"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size);

int main(int argc, char** argv) {  // NOLINT(bugprone-exception-escape): an escape is a finding.
  int count = 0;
  for (const auto& file : std::filesystem::directory_iterator(argc > 1 ? argv[1] : "")) {
    std::cout << file.path() << '\n' << std::flush;
    const std::string bytes = residua::text::read_bytes(file.path());
    LLVMFuzzerTestOneInput(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size());
    ++count;
  }
  return count > 0 ? 0 : 1;
}
