#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/poly_kernels.hpp"

/// PolyKernels::convolve for the levels that multiply integers, over a level's type `Sum`: a vector
/// of sums of products, not yet reduced. It has
///  - `Lanes`, the level's modular arithmetic, and `Reducer`, made from a Modulus;
///  - `start(terms)`, a sum that is right once exactly that many products have been added;
///  - `add_product(x, y)`, and `residue(reducer)`.
namespace residua::simd::generic {

/// Enough independent sums to hide the latency of a multiply-add.
inline constexpr std::size_t convolution_vectors = 4;

/// Adds the terms first, first + width, first + 2 width and so on. From one to the next the
/// operands move by a whole vector, so that a term costs one load.
template <class Sum>
inline void add_spaced_terms(Sum* sums, const std::uint64_t* factors, std::size_t first,
                             std::size_t terms, const std::uint64_t* b) {
  using Lanes = typename Sum::Lanes;
  typename Lanes::Vector window[convolution_vectors];
  for (std::size_t v = 1; v < convolution_vectors; ++v) {
    window[v - 1] = Lanes::load(b - first + v * Lanes::width);
  }
  for (std::size_t j = first; j < terms; j += Lanes::width) {
    for (std::size_t v = convolution_vectors - 1; v > 0; --v) {
      window[v] = window[v - 1];
    }
    window[0] = Lanes::load(b - j);
    const auto factor = Lanes::broadcast(factors[j]);
    for (std::size_t v = 0; v < convolution_vectors; ++v) {
      sums[v].add_product(window[v], factor);
    }
  }
}

template <class Sum>
void convolve(std::uint64_t* sums, std::size_t count, const std::uint64_t* factors,
              std::size_t terms, const std::uint64_t* b, const Modulus& prime) {
  using Lanes = typename Sum::Lanes;
  static_assert(PolyKernels::block % (convolution_vectors * Lanes::width) == 0);
  const auto moduli = Lanes::moduli(prime);
  const typename Sum::Reducer reducer(prime);
  for (std::size_t i = 0; i < count; i += convolution_vectors * Lanes::width) {
    Sum tile[convolution_vectors];
    for (Sum& sum : tile) {
      sum = Sum::start(terms);
    }
    for (std::size_t first = 0; first < Lanes::width && first < terms; ++first) {
      add_spaced_terms(tile, factors, first, terms, b + i);
    }
#pragma GCC unroll 4
    for (std::size_t v = 0; v < convolution_vectors; ++v) {
      std::uint64_t* const out = sums + i + v * Lanes::width;
      Lanes::store(out, Lanes::add(Lanes::load(out), tile[v].residue(reducer), moduli));
    }
  }
}

}  // namespace residua::simd::generic
