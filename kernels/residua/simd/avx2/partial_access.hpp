#pragma once

#include <immintrin.h>

#include <cstddef>
#include <cstdint>
#include <cstring>

/// Loads and stores of the first `size` bytes of a register, for which AVX2 has no masks. Both cut
/// the bytes into the same pieces of 16, 8, 4, 2 and 1, so a store can be forwarded to a load.
/// A load fills the rest of the register with zeros.
namespace residua::simd::avx2 {

template <class Piece>
[[gnu::always_inline]] inline std::uint64_t load_piece(const std::byte* from) {
  Piece piece = 0;
  std::memcpy(&piece, from, sizeof piece);
  return piece;
}

[[gnu::always_inline]] inline __m128i load_below_16(const std::byte* from, std::size_t size) {
  std::uint64_t rest = 0;
  if ((size & 1) != 0) {
    rest = load_piece<std::uint8_t>(from + (size & 14));
  }
  if ((size & 2) != 0) {
    rest = rest << 16 | load_piece<std::uint16_t>(from + (size & 12));
  }
  if ((size & 4) != 0) {
    rest = rest << 32 | load_piece<std::uint32_t>(from + (size & 8));
  }
  return (size & 8) != 0 ? _mm_set_epi64x(rest, load_piece<std::uint64_t>(from))
                         : _mm_cvtsi64_si128(rest);
}

/// Requires size <= 16.
[[gnu::always_inline]] inline __m128i load_half(const void* from, std::size_t size) {
  return size == 16 ? _mm_loadu_si128(static_cast<const __m128i_u*>(from))
                    : load_below_16(static_cast<const std::byte*>(from), size);
}

[[gnu::always_inline]] inline __m256i load_bytes(const void* from, std::size_t size) {
  if (size == 32) {
    return _mm256_loadu_si256(static_cast<const __m256i_u*>(from));
  }
  const __m128i rest = load_below_16(static_cast<const std::byte*>(from) + (size & 16), size);
  return (size & 16) != 0 ? _mm256_set_m128i(rest, load_half(from, 16))
                          : _mm256_zextsi128_si256(rest);
}

[[gnu::always_inline]] inline void store_bytes(void* start, __m256i values, std::size_t size) {
  if (size == 32) {
    _mm256_storeu_si256(static_cast<__m256i_u*>(start), values);
    return;
  }
  auto* to = static_cast<std::byte*>(start);
  __m128i half = _mm256_castsi256_si128(values);
  if ((size & 16) != 0) {
    _mm_storeu_si128(static_cast<__m128i_u*>(start), half);
    half = _mm256_extracti128_si256(values, 1);
  }
  if ((size & 8) != 0) {
    _mm_storeu_si64(to + (size & 16), half);
    half = _mm_unpackhi_epi64(half, half);
  }
  std::uint64_t rest = _mm_cvtsi128_si64(half);
  if ((size & 4) != 0) {
    std::memcpy(to + (size & 24), &rest, 4);
    rest >>= 32;
  }
  if ((size & 2) != 0) {
    std::memcpy(to + (size & 28), &rest, 2);
    rest >>= 16;
  }
  if ((size & 1) != 0) {
    std::memcpy(to + (size & 30), &rest, 1);
  }
}

}  // namespace residua::simd::avx2
