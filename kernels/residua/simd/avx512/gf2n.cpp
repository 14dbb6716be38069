#include <immintrin.h>

#include <cstddef>
#include <cstdint>

#include "residua/simd/avx2/gf2n_words.hpp"
#include "residua/simd/avx512/gf2n_bytes.hpp"
#include "residua/simd/generic/gf2n/table.hpp"

namespace residua::simd::avx512 {
namespace {

using Bytes = Gf2nBytes;

/// Eight words on VPCLMULQDQ.
struct Words {
  using Vector = std::uint64_t __attribute__((vector_size(64)));
  using Operand = __m512i;
  struct Wide {
    __m512i even;
    __m512i odd;
  };

  static constexpr std::size_t width = 8;

  static Vector load(const std::uint64_t* from) { return Vector(_mm512_loadu_si512(from)); }
  static void store(std::uint64_t* to, Vector value) { _mm512_storeu_si512(to, __m512i(value)); }
  static Vector low(Wide value) { return Vector(_mm512_unpacklo_epi64(value.even, value.odd)); }
  static Vector high(Wide value) { return Vector(_mm512_unpackhi_epi64(value.even, value.odd)); }
  static Operand prepare(Vector value) { return __m512i(value); }

  static Wide add_product(Wide sum, Operand operand, std::uint64_t factor) {
    const __m512i other = _mm512_set1_epi64(factor);
    return {sum.even ^ _mm512_clmulepi64_epi128(operand, other, 0),
            sum.odd ^ _mm512_clmulepi64_epi128(operand, other, 1)};
  }
};

// The rest inverts a tiny matrix in registers, where entry (i, j) is byte 8 i + j. The affine
// instruction takes a map for each 8 bytes, so it multiplies each row by a factor of its own.

using gf2n::tiny_size;

/// For each size, the byte permutations between a matrix without gaps and a register.
struct Layouts {
  std::uint8_t spread[tiny_size + 1][Bytes::width] = {};
  std::uint8_t gather[tiny_size + 1][Bytes::width] = {};

  constexpr Layouts() {
    for (std::size_t size = 1; size <= tiny_size; ++size) {
      for (std::size_t i = 0; i < Bytes::width; ++i) {
        const bool inside = i / tiny_size < size && i % tiny_size < size;
        // Below the full size the last byte is past the matrix, and is loaded as 0.
        spread[size][i] = inside ? i / tiny_size * size + i % tiny_size : Bytes::width - 1;
        gather[size][i] = i / size * tiny_size + i % size;
      }
    }
  }
};
constexpr Layouts layouts;

constexpr std::uint64_t diagonal = 0x3f362d241b120900;

/// Every row becomes the bytes of `matrix` at these eight positions.
__m512i select_bytes(__m512i matrix, std::uint64_t positions) {
  return _mm512_permutexvar_epi8(_mm512_set1_epi64(positions), matrix);
}

__m512i broadcast_row(__m512i matrix, std::size_t row) {
  return _mm512_permutexvar_epi64(_mm512_set1_epi64(row), matrix);
}

__m512i look_up(const std::uint8_t* table, __m512i bytes) {
  const auto half = [&](const std::uint8_t* from) {
    return _mm512_permutex2var_epi8(Bytes::load(from), bytes, Bytes::load(from + Bytes::width));
  };
  return _mm512_mask_blend_epi8(_mm512_movepi8_mask(bytes), half(table),
                                half(table + 2 * Bytes::width));
}

/// Gauss-Jordan elimination on [a | I] in which a row is multiplied by the pivot rather than the
/// pivot row divided by it, so that no step waits for an inverse. All rows are divided at the end.
bool invert_tiny(const gf2n::Constants& field, const std::uint8_t* a, std::size_t size,
                 std::uint8_t* out) {
  const __m512i map_maps = Bytes::load(field.map_maps);
  const __mmask64 entries = _bzhi_u64(~0ULL, size * size);
  __m512i left = _mm512_permutexvar_epi8(Bytes::load(layouts.spread[size]),
                                         _mm512_maskz_loadu_epi8(entries, a));
  __m512i right = _mm512_maskz_set1_epi8(0x8040201008040201, 1);
  for (std::size_t k = 0; k < size; ++k) {
    const std::uint64_t nonzero = _mm512_test_epi8_mask(left, left) >> (tiny_size + 1) * k;
    if ((nonzero & 1) == 0) {
      if ((nonzero & each_byte) == 0) {
        return false;
      }
      const std::size_t donor = k + _tzcnt_u64(nonzero & each_byte) / tiny_size;
      left = _mm512_mask_xor_epi64(left, 1U << k, left, broadcast_row(left, donor));
      right = _mm512_mask_xor_epi64(right, 1U << k, right, broadcast_row(right, donor));
    }
    // Column i of `maps` is the map of entry (i, k).
    const std::uint64_t column = row_starts + k * each_byte;
    const __m512i maps = Bytes::apply(map_maps, select_bytes(left, column));
    const __m512i pivot = select_bytes(maps, column);
    const __m512i factors = transpose_bytes(maps, ~(0xffULL << tiny_size * k));
    left = Bytes::apply(pivot, left) ^ Bytes::apply(factors, broadcast_row(left, k));
    right = Bytes::apply(pivot, right) ^ Bytes::apply(factors, broadcast_row(right, k));
  }
  const __m512i reciprocals = look_up(field.inverses, select_bytes(left, diagonal));
  right = Bytes::apply(transpose_bytes(Bytes::apply(map_maps, reciprocals)), right);
  _mm512_mask_storeu_epi8(out, entries,
                          _mm512_permutexvar_epi8(Bytes::load(layouts.gather[size]), right));
  return true;
}

}  // namespace
}  // namespace residua::simd::avx512

namespace residua::simd {

gf2n::Kernels gf2n::Kernels::avx512() {
  using Bytes = avx512::Bytes;
  return KernelTable<Bytes, avx512::Words, avx2::ClmulWord<Bytes>>::make(avx512::invert_tiny);
}

}  // namespace residua::simd
