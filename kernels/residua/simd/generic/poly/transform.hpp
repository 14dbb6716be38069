#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/poly_kernels.hpp"

/// The number-theoretic transform of PolyKernels, over a level's modular arithmetic.
namespace residua::simd::generic {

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
template <class Lanes, auto Convolve>
void multiply_leaves(std::uint64_t* sums, std::size_t size, const std::uint64_t* a,
                     const std::uint64_t* b, const std::uint64_t* roots, const Modulus& prime) {
  constexpr std::size_t block = PolyKernels::block;
  const auto moduli = Lanes::moduli(prime);
  alignas(64) std::uint64_t wrapped[2 * block];
  for (std::size_t leaf = 0; leaf < size / block; ++leaf) {
    const std::size_t first = leaf * block;
    const std::uint64_t root = leaf % 2 == 0 ? roots[leaf / 2] : prime.p - roots[leaf / 2];
    scale_into<Lanes>(wrapped, b + first, block, root, moduli);
    __builtin_memcpy(wrapped + block, b + first, block * sizeof(std::uint64_t));
    Convolve(sums + first, block, a + first, block, wrapped + block, prime);
  }
}

}  // namespace residua::simd::generic
