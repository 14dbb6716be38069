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
  std::size_t size() const { return size_; }

  /// Returns the pages that lie within these words to the system. Their contents are lost.
  void discard(std::size_t first, std::size_t count) const;

 private:
  std::unique_ptr<std::byte[]> memory_;
  std::uint64_t* data_ = nullptr;
  std::size_t size_;
};

}  // namespace residua::multimod
