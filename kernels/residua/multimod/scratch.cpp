#include "residua/multimod/scratch.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include "residua/core/detail/aligned_vector.hpp"

namespace residua::multimod {

Scratch::Scratch(std::size_t words) : size_(words) {
  using detail::huge_page_bytes;
  const std::size_t bytes = words * sizeof(std::uint64_t);
  const bool huge = bytes >= 2 * huge_page_bytes;
  const std::size_t alignment = huge ? huge_page_bytes : detail::cache_line_bytes;
  // Aligned by hand, as the allocator's own alignment bypasses its caches.
  std::size_t room = bytes + alignment;
  memory_ = std::make_unique_for_overwrite<std::byte[]>(room);
  void* start = memory_.get();
  data_ = static_cast<std::uint64_t*>(std::align(alignment, bytes, start, room));
  if (huge) {
    detail::advise_huge_pages(data_, bytes);
  }
}

void Scratch::discard(std::size_t first, std::size_t count) const {
  static const auto page_bytes = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
  void* start = data_ + first;
  std::size_t bytes = count * sizeof(std::uint64_t);
  if (std::align(page_bytes, page_bytes, start, bytes) != nullptr) {
    madvise(start, bytes / page_bytes * page_bytes, MADV_DONTNEED);
  }
}

}  // namespace residua::multimod
