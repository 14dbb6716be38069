// A short input may rightly describe gigabytes of zeros. Under libFuzzer such an allocation fails,
// as it would on a small machine.

#include <cstdlib>
#include <new>

void* operator new(std::size_t size) {
  constexpr std::size_t most_bytes = 1 << 23;
  void* const memory = size <= most_bytes ? std::malloc(size) : nullptr;
  if (memory == nullptr) {
    throw std::bad_alloc();
  }
  return memory;
}

void operator delete(void* memory) noexcept {
  std::free(memory);
}

void operator delete(void* memory, std::size_t /*size*/) noexcept {
  std::free(memory);
}
