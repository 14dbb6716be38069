#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/modulus.hpp"

namespace residua::simd {

/// The most terms that `dot` takes at once. Each adds less than 2^52 to a 64-bit lane.
inline constexpr std::size_t max_dot_terms = 4096;

/// Micro-kernels on `size` residues without gaps. `out` may be one of the operands, but may not
/// overlap one otherwise. The vector levels require primes below 2^tuned_prime_bits.
template <class Word>
struct ResidueKernels {
  using Binary = void(const Modulus&, const Word* x, const Word* y, Word* out, std::size_t size);
  template <class Dividend>
  using Reduce = void(const Modulus&, const Dividend* values, Word* out, std::size_t size);

  Binary* add;
  Binary* subtract;
  void (*scale)(const Modulus&, Word a, const Word* x, Word* out, std::size_t size);
  /// out = y - a x
  void (*subtract_multiple)(const Modulus&, Word a, const Word* x, const Word* y, Word* out,
                            std::size_t size);
  /// A number that is congruent to the sum of the products.
  Uint128 (*dot)(const Modulus&, const Word* x, const Word* y, std::size_t size);
  /// Null for dividends that are narrower than a Word.
  Reduce<std::uint16_t>* reduce16;
  Reduce<std::uint32_t>* reduce32;
  Reduce<std::uint64_t>* reduce64;

  static ResidueKernels portable();
  static ResidueKernels avx2();
  static ResidueKernels avx512();
};

/// A matrix whose rows have no gaps. Plain data, unlike a view, so that micro-kernels can take it.
template <class T>
struct RowBlock {
  T* data;
  std::size_t rows;
  std::size_t cols;
  std::size_t stride;
};

/// What a product does to its target.
enum class Update { assign, add, subtract };

/// One way to multiply blocks of residues, for primes up to `max_prime`.
template <class Word>
struct ProductKernel {
  std::uint64_t max_prime;
  /// The most terms of a sum, that is rows of b.
  std::size_t max_depth;
  /// Columns of b are packed in panels of this many.
  std::size_t panel_cols;
  /// Strassen's step pays from this size on.
  std::size_t strassen_size;
  /// The size of one packed panel, a multiple of the alignment that it needs.
  std::size_t (*panel_bytes)(std::size_t depth);
  /// `packed` is aligned to a cache line.
  void (*pack)(const Modulus&, const RowBlock<const Word>& b, std::byte* packed);
  /// Updates c with the product of a and the packed block.
  void (*multiply)(const Modulus&, const RowBlock<const Word>& a, const std::byte* packed,
                   const RowBlock<Word>& c, Update update);
};

/// A level's products, of which the first that allows the prime is taken.
template <class Word>
struct ProductKernels {
  ProductKernel<Word> choices[3];

  static ProductKernels portable();
  static ProductKernels avx2();
  static ProductKernels avx512();
};

}  // namespace residua::simd
