#include <bit>
#include <cstdint>

#include "residua/simd/generic/gf2n/bits.hpp"
#include "residua/simd/generic/gf2n/four_russians.hpp"

namespace residua::simd::portable {
namespace {

/// The compiler's own vectors, which are SSE2 or NEON.
struct Bits {
  using Vector = std::uint64_t __attribute__((vector_size(16)));

  static Vector having_bit(Vector words, std::uint64_t bit) {
    return -(words >> std::countr_zero(bit) & 1);
  }

  static std::uint64_t pack(const std::uint8_t* from) {
    return gf2n::ScalarBits<Bits>::pack(from, gf2n::word_bits);
  }
  static void unpack(std::uint64_t word, std::uint8_t* to) {
    gf2n::ScalarBits<Bits>::unpack(word, gf2n::word_bits, to);
  }
};

}  // namespace
}  // namespace residua::simd::portable

namespace residua::simd {

gf2n::BitKernels gf2n::BitKernels::portable() {
  return BitKernelTable<portable::Bits>::make(FourRussians<portable::Bits>::multiply_add);
}

}  // namespace residua::simd
