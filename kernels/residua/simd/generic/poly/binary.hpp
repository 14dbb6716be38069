#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/generic/lane_vector.hpp"
#include "residua/simd/poly_kernels.hpp"

/// The kernels of PolyKernels over GF(2), for a level's type `Carryless`, whose `product(x, y)`
/// multiplies two words.
namespace residua::simd::generic {

/// The low word comes first.
using WordPair = LaneVectorType<std::uint64_t, 16>::Type;

template <class Carryless>
void add_binary_product(std::uint64_t* sums, const std::uint64_t* a, std::size_t a_size,
                        const std::uint64_t* b, std::size_t b_size) {
  std::uint64_t carry = 0;
  for (std::size_t k = 0; k + 1 < a_size + b_size; ++k) {
    WordPair column = {};
    const std::size_t end = k < a_size ? k + 1 : a_size;
#pragma GCC unroll 4
    for (std::size_t i = k < b_size ? 0 : k - b_size + 1; i < end; ++i) {
      column ^= Carryless::product(a[i], b[k - i]);
    }
    sums[k] ^= column[0] ^ carry;
    carry = column[1];
  }
  sums[a_size + b_size - 1] ^= carry;
}

template <class Carryless>
void binary_step(std::uint64_t* a, std::uint64_t* b, std::size_t size,
                 const BinaryStep& shared_matrix) {
  const BinaryStep matrix = shared_matrix;
  WordPair carries = {};
  for (std::size_t i = 0; i < size; ++i) {
    const WordPair upper =
        Carryless::product(matrix.upper[0], a[i]) ^ Carryless::product(matrix.upper[1], b[i]);
    const WordPair lower =
        Carryless::product(matrix.lower[0], a[i]) ^ Carryless::product(matrix.lower[1], b[i]);
    const WordPair words = WordPair{upper[0], lower[0]} ^ carries;
    carries = WordPair{upper[1], lower[1]};
    a[i] = words[0];
    b[i] = words[1];
  }
}

}  // namespace residua::simd::generic
