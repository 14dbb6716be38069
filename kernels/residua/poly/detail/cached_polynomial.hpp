#pragma once

#include <cstdint>
#include <map>
#include <mutex>
#include <vector>

#include "residua/core/polynomial.hpp"
#include "residua/core/view.hpp"
#include "residua/multimod/primes.hpp"

namespace residua::detail {

/// A view of a polynomial that keeps the residues it has computed, up to a few megabytes, since the
/// GCD and its proofs use the same primes. Safe on several threads.
class CachedPolynomial {
 public:
  explicit CachedPolynomial(const IntegerPolynomial& polynomial) : polynomial_(polynomial) {}

  const IntegerPolynomial& integers() const { return polynomial_; }

  /// As multimod::reduce. Requires rows without gaps.
  void reduce(multimod::Primes primes, MatrixView<std::uint64_t> residues) const;

 private:
  bool recall(std::uint64_t prime, std::uint64_t* row) const;
  void keep(std::uint64_t prime, const std::uint64_t* row) const;

  const IntegerPolynomial& polynomial_;
  mutable std::mutex mutex_;
  mutable std::map<std::uint64_t, std::vector<std::uint64_t>> rows_;
};

}  // namespace residua::detail
