#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "residua/core/context.hpp"
#include "residua/multimod/batch.hpp"
#include "residua/multimod/crt_table.hpp"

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
};

/// The images of a Problem modulo a growing set of primes.
class Images {
 public:
  /// The problem must outlive this.
  Images(const Problem& problem, const Context& context);

  /// The number of primes that the problem's bound asks for.
  std::size_t needed() const { return needed_; }

  /// The least number of primes that keeps all lanes and threads busy.
  std::size_t step() const { return width_ * threads_; }

  /// Goes on until there are `count` images, or a few more, but at most needed(). Returns false if
  /// the problem was given up.
  bool extend(std::size_t count);

  Primes fields() const { return fields_; }
  const std::vector<std::uint64_t>& denominators() const { return denominators_; }

  /// The entries of the matrix, row by row, each times `factors`.
  ResidueRows entries(std::span<const std::uint64_t> factors = {}) const {
    return {rows_, width_, factors};
  }

 private:
  bool run_batches(std::size_t count);

  const Problem& problem_;
  Context context_;
  std::size_t needed_;
  std::size_t width_;
  int threads_;
  std::size_t primes_tried_ = 0;
  std::vector<Scratch> memory_;
  std::vector<Field> fields_;
  std::vector<std::uint64_t> denominators_;
  std::vector<const std::uint64_t*> rows_;
};

}  // namespace residua::multimod
