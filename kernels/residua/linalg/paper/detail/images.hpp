#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "residua/core/context.hpp"
#include "residua/linalg/paper/detail/rings.hpp"

/// An answer modulo several primes, and its recombination.
namespace residua::paper::detail {

/// The inverse modulo a prime above the size, or nothing if the prime divides the determinant.
std::optional<ResidueMatrix> faddeev_image(const IntegersModulo& field, const IntegerMatrix& a);

struct PenroseImage {
  /// The last k with q_k != 0. It is the rank of A, and `entries` are those of A^+, unless the
  /// prime divides that q_k over the integers; then it is less.
  std::size_t rank;
  ResidueMatrix entries;
};

/// Requires a prime above the number of columns.
PenroseImage penrose_image(const IntegersModulo& field, const IntegerMatrix& a);

class Images {
 public:
  Images(std::size_t rows, std::size_t cols) : rows_(rows), cols_(cols) {}

  /// Requires a new prime, and residues of the shape given at the start.
  void add(const IntegersModulo& field, ResidueMatrix residues);

  /// The product of the primes.
  const mpz_class& modulus() const { return modulus_; }

  /// The matrix from 0 to modulus() - 1 that has all the images, by Garner's method. Reports the
  /// phase "garner" and the counter "primes".
  IntegerMatrix recombine(const Context& context = {}) const;

 private:
  struct Image {
    IntegersModulo field;
    ResidueMatrix residues;
  };

  std::size_t rows_;
  std::size_t cols_;
  std::vector<Image> images_;
  mpz_class modulus_ = 1;
};

}  // namespace residua::paper::detail
