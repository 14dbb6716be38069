#pragma once

#include "residua/multimod/batch.hpp"
#include "residua/multimod/images.hpp"

namespace residua::multimod {

/// How a matrix and its denominator are computed modulo primes.
struct Problem {
  std::size_t rows;
  std::size_t cols;
  /// A bound on the denominator, and on the entries times the denominator.
  double bound_bits;
  /// What one prime costs: about this many products of residues, and this many residues of memory.
  double products;
  std::size_t workspace;
  /// Writes the matrix, and multiplies the denominator, which starts as 1. A prime that leaves the
  /// denominator 0 is passed over. Returns false to give the problem up. Runs on several threads.
  std::function<bool(const Batch& batch, LaneView matrix, Lanes& denominator)> image;
  /// Whether `image` can take bundles for primes: it touches matrices only through the Batch, and
  /// divides by nothing else.
  bool takes_bundles = false;
};

/// No images yet, and at most those that the bound asks for. The problem must outlive them.
Images images_of(const Problem& problem, const Context& context);

}  // namespace residua::multimod
