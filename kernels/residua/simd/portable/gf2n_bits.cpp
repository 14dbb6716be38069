#include <bit>
#include <cstdint>
#include <cstring>

#include "residua/simd/generic/gf2n/bits.hpp"

namespace residua::simd::portable {
namespace {

/// The compiler's own vectors, which are SSE2 or NEON. A product moves eight bits at a time.
struct Bits {
  using Vector = std::uint64_t __attribute__((vector_size(16)));

  static Vector having_bit(Vector words, std::uint64_t bit) {
    return -(words >> std::countr_zero(bit) & 1);
  }

  static std::uint64_t little_endian(std::uint64_t bytes) {
    return std::endian::native == std::endian::little ? bytes : __builtin_bswap64(bytes);
  }

  static std::uint64_t pack(const std::uint8_t* from) {
    std::uint64_t word = 0;
    for (int i = 0; i < 64; i += 8) {
      std::uint64_t bytes = 0;
      std::memcpy(&bytes, from + i, sizeof(bytes));
      word |= little_endian(bytes) * 0x0102040810204080 >> 56 << i;
    }
    return word;
  }

  static void unpack(std::uint64_t word, std::uint8_t* to) {
    constexpr std::uint64_t each_byte = 0x0101010101010101;
    for (int i = 0; i < 64; i += 8) {
      const std::uint64_t own_bits = (word >> i & 0xff) * each_byte & 0x8040201008040201;
      const std::uint64_t bytes = little_endian((own_bits + 0x7f * each_byte) >> 7 & each_byte);
      std::memcpy(to + i, &bytes, sizeof(bytes));
    }
  }
};

}  // namespace
}  // namespace residua::simd::portable

namespace residua::simd {

gf2n::BitKernels gf2n::BitKernels::portable() {
  return BitKernelTable<portable::Bits>::make(FourRussians<portable::Bits>::multiply_add);
}

}  // namespace residua::simd
