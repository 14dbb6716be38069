#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>

namespace residua::multimod {

/// Uninitialised words that start on a cache line. A long array asks for huge pages: faulting in
/// small ones can take longer than the arithmetic that fills them.
class Scratch {
 public:
  explicit Scratch(std::size_t words);

  std::uint64_t* data() const { return data_; }

 private:
  std::unique_ptr<std::byte[]> memory_;
  std::uint64_t* data_ = nullptr;
};

}  // namespace residua::multimod
