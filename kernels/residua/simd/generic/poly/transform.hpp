#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/poly_kernels.hpp"

/// The number-theoretic transform of PolyKernels, over a level's type `Butterflies`, whose model is
/// ExactButterflies. Node k of the tree of factors holds a remainder modulo x^size - roots[k]^2,
/// and its children are the nodes 2 k and 2 k + 1. A pass takes two levels of the tree.
namespace residua::simd::generic {

/// A node of up to this size stays in the first cache, so its levels are taken one after another.
inline constexpr std::size_t max_cached_node = 2048;

/// A run of nodes of one size, which lie side by side.
struct TransformNodes {
  std::uint64_t* data;
  std::size_t size;
  std::size_t first;
  std::size_t count;
};

template <class Butterflies, bool IsLast>
void split_pass(TransformNodes nodes, const std::uint64_t* roots, const Butterflies& shared) {
  const Butterflies lanes = shared;
  const std::size_t quarter = IsLast ? PolyKernels::leaf : nodes.size / 4;
  const auto put = [&](std::uint64_t* to, typename Butterflies::Vector value) {
    lanes.store(to, IsLast ? lanes.shrink(value) : value);
  };
  for (std::size_t k = nodes.first; k < nodes.first + nodes.count; ++k) {
    const auto root = lanes.root(roots[k]);
    const auto left_root = lanes.root(roots[2 * k]);
    const auto right_root = lanes.root(roots[2 * k + 1]);
    for (std::size_t i = 0; i < quarter; i += Butterflies::width) {
      std::uint64_t* const a = nodes.data + (k - nodes.first) * nodes.size + i;
      const auto x0 = lanes.shrink(lanes.load(a));
      const auto x1 = lanes.load(a + quarter);
      const auto x2 = lanes.multiply(lanes.load(a + 2 * quarter), root);
      const auto x3 = lanes.multiply(lanes.load(a + 3 * quarter), root);
      const auto y0 = lanes.add(x0, x2);
      const auto y1 = lanes.multiply(lanes.add(x1, x3), left_root);
      const auto y2 = lanes.subtract(x0, x2);
      const auto y3 = lanes.multiply(lanes.subtract(x1, x3), right_root);
      put(a, lanes.add(y0, y1));
      put(a + quarter, lanes.subtract(y0, y1));
      put(a + 2 * quarter, lanes.add(y2, y3));
      put(a + 3 * quarter, lanes.subtract(y2, y3));
    }
  }
}

/// Undoes split_pass, but for a factor of 4.
template <class Butterflies>
void join_pass(TransformNodes nodes, const std::uint64_t* inverse_roots,
               const Butterflies& shared) {
  const Butterflies lanes = shared;
  const std::size_t quarter = nodes.size / 4;
  for (std::size_t k = nodes.first; k < nodes.first + nodes.count; ++k) {
    const auto root = lanes.root(inverse_roots[k]);
    const auto left_root = lanes.root(inverse_roots[2 * k]);
    const auto right_root = lanes.root(inverse_roots[2 * k + 1]);
    for (std::size_t i = 0; i < quarter; i += Butterflies::width) {
      std::uint64_t* const a = nodes.data + (k - nodes.first) * nodes.size + i;
      const auto x0 = lanes.load(a);
      const auto x1 = lanes.load(a + quarter);
      const auto x2 = lanes.load(a + 2 * quarter);
      const auto x3 = lanes.load(a + 3 * quarter);
      const auto y0 = lanes.add(x0, x1);
      const auto y1 = lanes.multiply(lanes.subtract(x0, x1), left_root);
      const auto y2 = lanes.add(x2, x3);
      const auto y3 = lanes.multiply(lanes.subtract(x2, x3), right_root);
      lanes.store(a, lanes.shrink(lanes.add(y0, y2)));
      lanes.store(a + quarter, lanes.shrink(lanes.add(y1, y3)));
      lanes.store(a + 2 * quarter, lanes.multiply(lanes.subtract(y0, y2), root));
      lanes.store(a + 3 * quarter, lanes.multiply(lanes.subtract(y1, y3), root));
    }
  }
}

/// Calls `visit` with the nodes two levels down: all at once if they fit the cache.
template <class Visit>
void visit_grandchildren(TransformNodes nodes, Visit visit) {
  const std::size_t size = nodes.size / 4;
  const std::size_t run = nodes.size * nodes.count <= max_cached_node ? 4 * nodes.count : 1;
  for (std::size_t i = 0; i < 4 * nodes.count; i += run) {
    visit(TransformNodes{nodes.data + i * size, size, 4 * nodes.first + i, run});
  }
}

template <class Butterflies>
void split_nodes(TransformNodes nodes, const std::uint64_t* roots, const Butterflies& lanes) {
  if (nodes.size == 4 * PolyKernels::leaf) {
    split_pass<Butterflies, true>(nodes, roots, lanes);
    return;
  }
  split_pass<Butterflies, false>(nodes, roots, lanes);
  visit_grandchildren(nodes, [&](TransformNodes below) { split_nodes(below, roots, lanes); });
}

template <class Butterflies>
void join_nodes(TransformNodes nodes, const std::uint64_t* inverse_roots,
                const Butterflies& lanes) {
  if (nodes.size > 4 * PolyKernels::leaf) {
    visit_grandchildren(nodes,
                        [&](TransformNodes below) { join_nodes(below, inverse_roots, lanes); });
  }
  join_pass(nodes, inverse_roots, lanes);
}

/// Takes each word from `read` to `write`. If the tree has an odd number of levels, this pass is
/// also its first level, whose root is 1 and which therefore undoes itself.
template <class Butterflies, class Read, class Write>
void outer_pass(TransformNodes nodes, const Butterflies& lanes, Read read, Write write) {
  for (std::uint64_t* a = nodes.data; a < nodes.data + nodes.size; a += Butterflies::width) {
    const auto low = read(a);
    if (nodes.count == 1) {
      write(a, low);
    } else {
      const auto high = read(a + nodes.size);
      write(a, lanes.add(low, high));
      write(a + nodes.size, lanes.subtract(low, high));
    }
  }
}

/// The highest nodes that have an even number of levels below them.
template <class Butterflies>
TransformNodes top_nodes(std::uint64_t* a, std::size_t size) {
  const std::size_t count = 1 + __builtin_ctzll(size / PolyKernels::leaf) % 2;
  return {a, size / count, 0, count};
}

template <class Butterflies>
void prepare_roots(std::uint64_t* roots, std::size_t size, const Modulus& prime) {
  const Butterflies lanes(prime);
  for (std::size_t i = 0; i < size; i += Butterflies::width) {
    lanes.store(roots + i, lanes.shrink(lanes.load_integers(roots + i)));
  }
}

template <class Butterflies>
void split(std::uint64_t* a, std::size_t size, const std::uint64_t* roots, const Modulus& prime) {
  const Butterflies lanes(prime);
  const TransformNodes nodes = top_nodes<Butterflies>(a, size);
  outer_pass(
      nodes, lanes, [lanes](const std::uint64_t* from) { return lanes.load_integers(from); },
      [](std::uint64_t* to, typename Butterflies::Vector value) { Butterflies::store(to, value); });
  split_nodes(nodes, roots, lanes);
}

template <class Butterflies>
void join(std::uint64_t* sums, std::size_t size, const std::uint64_t* inverse_roots,
          std::uint64_t scale, const Modulus& prime) {
  const Butterflies lanes(prime);
  const TransformNodes nodes = top_nodes<Butterflies>(sums, size);
  join_nodes(nodes, inverse_roots, lanes);
  outer_pass(
      nodes, lanes, [](const std::uint64_t* from) { return Butterflies::load(from); },
      [lanes, factor = lanes.final_scale(scale)](std::uint64_t* to,
                                                 typename Butterflies::Vector value) {
        lanes.store_residues(to, lanes.multiply(value, factor));
      });
}

/// Modulo x^leaf - r, the terms that pass the top come back at the bottom times r. So a product is
/// a convolution with the leaf of b that has r times itself below it.
template <class Butterflies>
void multiply_leaves(std::uint64_t* sums, std::size_t size, const std::uint64_t* a,
                     const std::uint64_t* b, const std::uint64_t* roots, const Modulus& prime) {
  constexpr std::size_t leaf = PolyKernels::leaf;
  // A load that spans two stores waits until they have ended, so many leaves are stored first.
  constexpr std::size_t most_words = 32 * leaf;
  const Butterflies lanes(prime);
  const typename Butterflies::Vector zero = {};
  const std::size_t run = size < most_words ? size : most_words;
  alignas(64) std::uint64_t wrapped[2 * most_words];
  for (std::size_t first = 0; first < size; first += run) {
    for (std::size_t pair = 0; pair < run; pair += 2 * leaf) {
      const auto root = lanes.root(roots[(first + pair) / (2 * leaf)]);
#pragma GCC unroll 4
      for (std::size_t i = 0; i < 2 * leaf; i += Butterflies::width) {
        const auto x = lanes.load(b + first + pair + i);
        const auto product = lanes.shrink(lanes.multiply(x, root));
        std::uint64_t* const to = wrapped + 2 * pair + i / leaf * leaf + i;
        lanes.store(to, i < leaf ? product : lanes.subtract(zero, product));
        lanes.store(to + leaf, x);
      }
    }
    for (std::size_t start = 0; start < run; start += leaf) {
#pragma GCC unroll 2
      for (std::size_t i = 0; i < leaf; i += Butterflies::width) {
        std::uint64_t* const sum = sums + first + start + i;
        lanes.store(sum, lanes.add_leaf_product(lanes.load(sum), a + first + start,
                                                wrapped + 2 * start + leaf + i));
      }
    }
  }
}

}  // namespace residua::simd::generic
