#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/poly_kernels.hpp"

/// Most of PolyKernels, written once over a level's type `Sum`: a vector of sums of products,
/// not yet reduced. It has
///  - `Lanes`, the level's modular arithmetic, and `Reducer`, made from a Modulus;
///  - `start(terms)`, a sum that is right once exactly that many products have been added;
///  - `add_product(x, y)`, and `residue(reducer)`.
namespace residua::simd::generic {

/// Enough independent sums to hide the latency of a multiply-add.
inline constexpr std::size_t convolution_vectors = 4;

/// Reduces sums that a vector level has cut into three digits of 49 bits, each a residue.
template <class Lanes>
class DigitReducer {
 public:
  using Vector = typename Lanes::Vector;
  static constexpr int digit_bits = 49;
  static constexpr std::uint64_t digit_mask = (std::uint64_t{1} << digit_bits) - 1;

  explicit DigitReducer(const Modulus& prime)
      : moduli_(Lanes::moduli(prime)),
        base_(Lanes::prepare(Lanes::broadcast(digit_mask + 1), moduli_)) {}

  Vector operator()(Vector high, Vector middle, Vector low) const {
    return append(append(high, middle), low);
  }

 private:
  Vector append(Vector value, Vector digit) const {
    return Lanes::add(Lanes::multiply(value, base_, moduli_), digit, moduli_);
  }

  typename Lanes::Moduli moduli_;
  typename Lanes::Multiplier base_;
};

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

/// Node `node` of the tree of factors holds a remainder modulo x^size - roots[node]^2.
template <class Lanes>
void split_node(std::uint64_t* a, std::size_t size, std::size_t node, const std::uint64_t* roots,
                const typename Lanes::Moduli& shared_moduli) {
  const auto moduli = shared_moduli;
  const std::size_t half = size / 2;
  const auto root = Lanes::prepare(Lanes::broadcast(roots[node]), moduli);
  for (std::size_t i = 0; i < half; i += Lanes::width) {
    const auto low = Lanes::load(a + i);
    const auto high = Lanes::multiply(Lanes::load(a + half + i), root, moduli);
    Lanes::store(a + i, Lanes::add(low, high, moduli));
    Lanes::store(a + half + i, Lanes::subtract(low, high, moduli));
  }
  if (half > PolyKernels::block) {
    split_node<Lanes>(a, half, 2 * node, roots, shared_moduli);
    split_node<Lanes>(a + half, half, 2 * node + 1, roots, shared_moduli);
  }
}

/// Undoes split_node, but for a factor of 2 on each level.
template <class Lanes>
void join_node(std::uint64_t* a, std::size_t size, std::size_t node,
               const std::uint64_t* inverse_roots, const typename Lanes::Moduli& shared_moduli) {
  const std::size_t half = size / 2;
  if (half > PolyKernels::block) {
    join_node<Lanes>(a, half, 2 * node, inverse_roots, shared_moduli);
    join_node<Lanes>(a + half, half, 2 * node + 1, inverse_roots, shared_moduli);
  }
  const auto moduli = shared_moduli;
  const auto root = Lanes::prepare(Lanes::broadcast(inverse_roots[node]), moduli);
  for (std::size_t i = 0; i < half; i += Lanes::width) {
    const auto left = Lanes::load(a + i);
    const auto right = Lanes::load(a + half + i);
    Lanes::store(a + i, Lanes::add(left, right, moduli));
    Lanes::store(a + half + i, Lanes::multiply(Lanes::subtract(left, right, moduli), root, moduli));
  }
}

template <class Lanes>
void scale_into(std::uint64_t* to, const std::uint64_t* from, std::size_t size,
                std::uint64_t factor, const typename Lanes::Moduli& moduli) {
  const auto multiplier = Lanes::prepare(Lanes::broadcast(factor), moduli);
  for (std::size_t i = 0; i < size; i += Lanes::width) {
    Lanes::store(to + i, Lanes::multiply(Lanes::load(from + i), multiplier, moduli));
  }
}

template <class Lanes>
void split(std::uint64_t* a, std::size_t size, const std::uint64_t* roots, const Modulus& prime) {
  split_node<Lanes>(a, size, 0, roots, Lanes::moduli(prime));
}

template <class Lanes>
void join(std::uint64_t* a, std::size_t size, const std::uint64_t* inverse_roots,
          std::uint64_t scale, const Modulus& prime) {
  const auto moduli = Lanes::moduli(prime);
  join_node<Lanes>(a, size, 0, inverse_roots, moduli);
  scale_into<Lanes>(a, a, size, scale, moduli);
}

/// Modulo x^block - r, the terms that pass the top come back at the bottom times r. So a product is
/// a convolution with the leaf of b that has r times itself below it.
template <class Sum>
void multiply_leaves(std::uint64_t* sums, std::size_t size, const std::uint64_t* a,
                     const std::uint64_t* b, const std::uint64_t* roots, const Modulus& prime) {
  using Lanes = typename Sum::Lanes;
  constexpr std::size_t block = PolyKernels::block;
  const auto moduli = Lanes::moduli(prime);
  alignas(64) std::uint64_t wrapped[2 * block];
  for (std::size_t leaf = 0; leaf < size / block; ++leaf) {
    const std::size_t first = leaf * block;
    const std::uint64_t root = leaf % 2 == 0 ? roots[leaf / 2] : prime.p - roots[leaf / 2];
    scale_into<Lanes>(wrapped, b + first, block, root, moduli);
    __builtin_memcpy(wrapped + block, b + first, block * sizeof(std::uint64_t));
    convolve<Sum>(sums + first, block, a + first, block, wrapped + block, prime);
  }
}

template <class Sum>
PolyKernels poly_kernels(decltype(PolyKernels::combine) combine) {
  return {.combine = combine,
          .convolve = convolve<Sum>,
          .split = split<typename Sum::Lanes>,
          .join = join<typename Sum::Lanes>,
          .multiply_leaves = multiply_leaves<Sum>};
}

}  // namespace residua::simd::generic
