#pragma once

#include <cstddef>
#include <new>
#include <type_traits>
#include <vector>

namespace residua::detail {

inline constexpr std::size_t cache_line_bytes = 64;
inline constexpr std::size_t huge_page_bytes = std::size_t{1} << 21;

/// Asks the system to back the whole huge pages within this memory as such, where it can. A fault
/// for each small page of a large answer can take as long as computing it.
void advise_huge_pages(void* memory, std::size_t bytes);

/// Starts arrays on a cache line: a 512-bit access that straddles two lines costs double.
template <class T>
struct AlignedAllocator {
  using value_type = T;

  AlignedAllocator() = default;
  template <class Other>
  AlignedAllocator(const AlignedAllocator<Other>& /*other*/) {}

  T* allocate(std::size_t count) {
    const std::size_t bytes = count * sizeof(T);
    void* const memory = ::operator new(bytes, std::align_val_t{cache_line_bytes});
    if (bytes >= 2 * huge_page_bytes) {
      advise_huge_pages(memory, bytes);
    }
    return static_cast<T*>(memory);
  }
  void deallocate(T* memory, std::size_t /*count*/) {
    ::operator delete(memory, std::align_val_t{cache_line_bytes});
  }
  bool operator==(const AlignedAllocator&) const = default;
};

template <class T>
using AlignedVector = std::vector<T, AlignedAllocator<T>>;

/// Machine words are aligned for the vector kernels; other types gain nothing from it.
template <class T>
using Storage = std::conditional_t<std::is_arithmetic_v<T>, AlignedVector<T>, std::vector<T>>;

}  // namespace residua::detail
