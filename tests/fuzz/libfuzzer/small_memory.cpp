// A short input may rightly describe gigabytes of zeros. Under libFuzzer such an allocation fails,
// as it would on a small machine. The memory still comes from AddressSanitizer.

#include <cstddef>
#include <new>

void* operator new(std::size_t size) {
  constexpr std::size_t most_bytes = 1 << 25;  // libFuzzer itself needs most of this.
  void* const memory = size <= most_bytes ? operator new(size, std::nothrow) : nullptr;
  if (memory == nullptr) {
    throw std::bad_alloc();
  }
  return memory;
}
