#include <cstddef>
#include <cstdint>
#include <cstring>

#include "residua/simd/generic/gf2n/table.hpp"
#include "residua/simd/generic/gf2n/tiny.hpp"
#include "residua/simd/modulus.hpp"
#include "residua/simd/portable/tuning.hpp"

namespace residua::simd::portable {
namespace {

/// The compiler's own vectors, which are SSE2 or NEON. A map is the sum of the images of the bits
/// that are set; each image is stored four times over.
struct Bytes {
  using Vector = std::uint32_t __attribute__((vector_size(16)));
  using Entries = std::uint8_t __attribute__((vector_size(16)));
  using Words = std::uint64_t __attribute__((vector_size(16)));
  using Map = const std::uint8_t*;
  struct Operand {
    Vector has_bit[8];
  };

  static constexpr std::size_t width = sizeof(Vector);
  static constexpr std::size_t map_bytes = 8 * sizeof(std::uint32_t);
  static constexpr std::size_t tile_vectors = portable_tuning.gf2n.tile_vectors;

  static Vector load(const std::uint8_t* from) {
    Vector value;
    std::memcpy(&value, from, width);
    return value;
  }
  static void store(std::uint8_t* to, Vector value) { std::memcpy(to, &value, width); }

  static Operand prepare(Vector value) {
    using Signed = std::int8_t __attribute__((vector_size(width)));
    Operand result;
    for (int bit = 0; bit < 8; ++bit) {
      result.has_bit[bit] =
          reinterpret_cast<Vector>(reinterpret_cast<Signed>(value << (7 - bit)) < 0);
    }
    return result;
  }

  static void make_map(std::uint64_t images, std::uint8_t* map) {
    for (std::size_t i = 0; i < map_bytes; ++i) {
      map[i] = static_cast<std::uint8_t>(images >> i / sizeof(std::uint32_t) * 8);
    }
  }
  static Map load_map(const std::uint8_t* map) { return map; }

  static Vector apply(Map map, const Operand& operand) {
    Vector sum = {};
#pragma GCC unroll 8
    for (int bit = 0; bit < 8; ++bit) {
      std::uint32_t image = 0;
      std::memcpy(&image, map + bit * sizeof(image), sizeof(image));
      sum ^= operand.has_bit[bit] & image;
    }
    return sum;
  }
};

/// One word at a time. A product takes four bits of the other factor in each step.
struct Words {
  using Vector = std::uint64_t;
  using Wide = Uint128;
  struct Operand {
    Wide multiples[16];
  };

  static constexpr std::size_t width = 1;

  static Vector load(const std::uint64_t* from) { return *from; }
  static void store(std::uint64_t* to, Vector value) { *to = value; }
  static Vector low(Wide value) { return static_cast<Vector>(value); }
  static Vector high(Wide value) { return static_cast<Vector>(value >> 64); }

  static Operand prepare(Vector value) {
    Operand result;
    result.multiples[0] = 0;
#pragma GCC unroll 8
    for (int i = 0; i < 16; i += 2) {
      result.multiples[i] = result.multiples[i / 2] << 1;
      result.multiples[i + 1] = result.multiples[i] ^ value;
    }
    return result;
  }

  static Wide add_product(Wide sum, const Operand& operand, std::uint64_t factor) {
#pragma GCC unroll 16
    for (int shift = 0; shift < 64; shift += 4) {
      sum ^= operand.multiples[factor >> shift & 15] << shift;
    }
    return sum;
  }
};

}  // namespace
}  // namespace residua::simd::portable

namespace residua::simd {

gf2n::Kernels gf2n::Kernels::portable() {
  return KernelTable<portable::Bytes, portable::Words, portable::Words>::make(
      gf2n::invert_tiny<portable::Bytes>);
}

}  // namespace residua::simd
