#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/gf2n_kernels.hpp"

namespace residua::simd::gf2n {

/// Kernels::invert_tiny for one size, with each row of [a | I] in a register.
/// See byte_maps.hpp for Lanes.
template <class Lanes, std::size_t Size>
class TinyInverse {
 public:
  static bool invert(const Constants& field, const std::uint8_t* a, std::uint8_t* out) {
    const auto times = [maps = field.maps](std::size_t factor, const typename Lanes::Operand& row) {
      return Lanes::apply(Lanes::load_map(maps + factor * Lanes::map_bytes), row);
    };
    Vector rows[Size];
#pragma GCC unroll 8
    for (std::size_t i = 0; i < Size; ++i) {
      rows[i] = Vector(Words{load_row(a, i), in_memory_order(std::uint64_t{1} << 8 * i)});
    }
#pragma GCC unroll 8
    for (std::size_t k = 0; k < Size; ++k) {
      // A row without a pivot gains those below it until it has one.
      std::uint8_t pivot = Entries(rows[k])[k];
#pragma GCC unroll 8
      for (std::size_t donor = k + 1; donor < Size; ++donor) {
        if (pivot == 0) [[unlikely]] {
          rows[k] ^= rows[donor];
          pivot = Entries(rows[k])[k];
        }
      }
      if (pivot == 0) {
        return false;
      }
      rows[k] = times(field.inverses[pivot], Lanes::prepare(rows[k]));
      const auto pivot_row = Lanes::prepare(rows[k]);
#pragma GCC unroll 8
      for (std::size_t step = 1; step < Size; ++step) {
        Vector& row = rows[(k + step) % Size];
        row ^= times(Entries(row)[k], pivot_row);
      }
    }
#pragma GCC unroll 8
    for (std::size_t i = 0; i < Size; ++i) {
      const std::uint64_t word = Words(rows[i])[1];
      __builtin_memcpy(out + i * Size, &word, bytes_from(i) >= sizeof(word) ? sizeof(word) : Size);
    }
    return true;
  }

 private:
  using Vector = typename Lanes::Vector;
  using Words = typename Lanes::Words;
  using Entries = typename Lanes::Entries;

  static constexpr std::size_t bytes_from(std::size_t row) { return (Size - row) * Size; }

  /// Converts to or from the word whose byte i comes at place i in memory.
  static std::uint64_t in_memory_order(std::uint64_t word) {
    return __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ ? word : __builtin_bswap64(word);
  }

  /// Row i, followed by bytes that do no harm. It is read as one word if the matrix has one.
  static std::uint64_t load_row(const std::uint8_t* a, std::size_t i) {
    std::uint64_t word = 0;
    constexpr std::size_t count = Size * Size < sizeof(word) ? Size * Size : sizeof(word);
    const std::size_t early = bytes_from(i) < count ? count - bytes_from(i) : 0;
    __builtin_memcpy(&word, a + i * Size - early, count);
    return in_memory_order(in_memory_order(word) >> 8 * early);
  }
};

template <class Lanes>
bool invert_tiny(const Constants& field, const std::uint8_t* a, std::size_t size,
                 std::uint8_t* out) {
  using Kernel = bool (*)(const Constants&, const std::uint8_t*, std::uint8_t*);
  static constexpr Kernel by_size[tiny_size] = {
      TinyInverse<Lanes, 1>::invert, TinyInverse<Lanes, 2>::invert, TinyInverse<Lanes, 3>::invert,
      TinyInverse<Lanes, 4>::invert, TinyInverse<Lanes, 5>::invert, TinyInverse<Lanes, 6>::invert,
      TinyInverse<Lanes, 7>::invert, TinyInverse<Lanes, 8>::invert};
  return by_size[size - 1](field, a, out);
}

}  // namespace residua::simd::gf2n
