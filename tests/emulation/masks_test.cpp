#include <gtest/gtest.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstddef>
#include <cstdint>
#include <cstring>

#include "tests/emulation/avx512/intrinsics.hpp"

namespace emulation {
namespace {

/// A page between two that may be neither read nor written.
class MaskedMemory : public testing::Test {
 protected:
  void SetUp() override {
    void* const pages = mmap(nullptr, 3 * size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    ASSERT_NE(pages, MAP_FAILED);
    page = static_cast<char*>(pages) + size;
    ASSERT_EQ(mprotect(page, size, PROT_READ | PROT_WRITE), 0);
  }
  void TearDown() override { munmap(page - size, 3 * size); }

  /// Stores and loads a vector that hangs over either end of the page by any number of lanes.
  template <class Vector, std::size_t LaneBytes, class Store, class Load>
  void check(Store store, Load load) {
    constexpr std::size_t width = sizeof(Vector) / LaneBytes;
    const auto round_trip = [&](char* address, std::uint64_t mask) {
      std::memset(page, 0, size);
      store(address, mask, ~Vector{});
      const auto bytes = lanes<std::uint8_t>(load(mask, address));
      for (std::size_t i = 0; i < bytes.size(); ++i) {
        ASSERT_EQ(bytes[i], (mask >> i / LaneBytes & 1) * 0xff)
            << "byte " << i << ", mask " << mask;
      }
    };
    for (std::size_t count = 0; count <= width; ++count) {
      const std::uint64_t first = _bzhi_u64(~std::uint64_t{0}, count);
      round_trip(page + size - count * LaneBytes, first);
      round_trip(page - count * LaneBytes, ~first);
    }
  }

  const std::size_t size = sysconf(_SC_PAGESIZE);
  char* page = nullptr;
};

TEST_F(MaskedMemory, LanesOutsideTheMaskAreNotTouched) {
  check<__m128i, 1>(_mm_mask_storeu_epi8, _mm_maskz_loadu_epi8);
  check<__m256i, 1>(_mm256_mask_storeu_epi8, _mm256_maskz_loadu_epi8);
  check<__m512i, 1>(_mm512_mask_storeu_epi8, _mm512_maskz_loadu_epi8);
  check<__m512i, 8>(_mm512_mask_storeu_epi64, _mm512_maskz_loadu_epi64);
}

}  // namespace
}  // namespace emulation
