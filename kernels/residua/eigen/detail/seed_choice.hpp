#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "residua/eigen/detail/jordan_blocks.hpp"
#include "residua/eigen/detail/matrix_horner.hpp"

namespace residua::detail {

/// The seeds of one factor f, which are chosen in the order of its blocks. A candidate for a block
/// of size l is a vector u with f(a)^l u = 0, and its bottom is f(a)^(l-1) u. Since f is
/// irreducible, the Krylov space of a bottom lies in the sum of others or meets it in 0. So taking
/// whatever fits finds enough.
class SeedChoice {
 public:
  /// The arguments must outlive this.
  SeedChoice(const MatrixHorner& a, const ModularMatrix& residues, const JordanBlocks& blocks)
      : a_(a), residues_(residues), blocks_(blocks), bottoms_(residues) {}

  /// The size of the next block, or 0 after the last.
  std::size_t wanted_length() const {
    return seeds_.size() < blocks_.sizes.size() ? blocks_.sizes[seeds_.size()] : 0;
  }

  /// Takes a candidate for the next block, if its bottom fits.
  void offer(IntegerVector u, int threads);

  /// Takes what fits from the kernel of f(a)^l for each size l that is still wanted.
  void offer_kernels(const Context& context);

  std::vector<IntegerVector> seeds() && { return std::move(seeds_); }

 private:
  struct Candidate {
    IntegerVector top;
    ModularVector bottom;
  };

  /// The candidates for blocks of one size.
  struct Level {
    std::size_t length;
    std::vector<Candidate> candidates = {};
  };

  ModularVector bottom_of(const IntegerVector& u, std::size_t length, int threads) const;
  void take_if_independent(Candidate candidate);
  std::size_t blocks_from(std::size_t length) const;
  std::size_t generic_columns(std::size_t length) const;
  std::vector<Level> kernel_levels(bool uses_all_columns, const Context& context) const;

  const MatrixHorner& a_;
  const ModularMatrix& residues_;
  const JordanBlocks& blocks_;
  KrylovSum bottoms_;
  std::vector<IntegerVector> seeds_;
};

}  // namespace residua::detail
