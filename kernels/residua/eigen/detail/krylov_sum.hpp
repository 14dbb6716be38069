#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "residua/core/context.hpp"
#include "residua/core/rational_matrix.hpp"
#include "residua/multimod/primes.hpp"

/// Krylov spaces of an integer matrix modulo a prime. What is independent there is so over Q.
namespace residua::detail {

/// A vector, or the coefficients of a polynomial from the constant term up.
using ModularVector = std::vector<std::uint64_t>;

/// A prime for each attempt. Growing steps soon get past a run of unlucky ones.
const multimod::Field& guessing_prime(std::size_t attempt);

ModularVector residues_of(std::span<const mpz_class> values, const multimod::Field& field);

/// A square matrix modulo a prime.
class ModularMatrix {
 public:
  /// The field must outlive this.
  ModularMatrix(const IntegerMatrix& a, const multimod::Field& field)
      : field_(field), size_(a.rows()), entries_(residues_of(a, field)) {}

  const multimod::Field& field() const { return field_; }
  std::size_t size() const { return size_; }
  ModularVector times(const ModularVector& x) const;

 private:
  const multimod::Field& field_;
  std::size_t size_;
  ModularVector entries_;
};

/// A growing sum of Krylov spaces.
class KrylovSum {
 public:
  /// Names the growth of the dimension in reports of progress.
  static constexpr std::string_view stage = "Krylov spaces";

  /// The matrix must outlive this.
  explicit KrylovSum(const ModularMatrix& a) : a_(a) {}

  std::size_t dimension() const { return basis_.size(); }

  /// Adds x, a x, ..., a^(count-1) x if they are independent of the rest, else nothing.
  bool try_add(ModularVector x, std::size_t count);

  /// Adds the Krylov space of x. Returns the least monic g for which g(a) x lay in the sum before.
  ModularVector add(ModularVector x, const Context& context);

  /// The indices of unit vectors that complete the sum to the whole space.
  std::vector<std::size_t> complement() const;

 private:
  /// It is 0 before its pivot, 1 there, and 0 at the pivots of earlier vectors.
  struct BasisVector {
    ModularVector entries;
    std::size_t pivot;
  };

  /// Makes x 0 at every pivot. Returns the multiple of each basis vector that it added.
  ModularVector reduce(ModularVector& x) const;

  /// Appends a multiple of a reduced vector, unless it is 0. Returns the factor, or 0.
  std::uint64_t append(ModularVector x);

  const ModularMatrix& a_;
  std::vector<BasisVector> basis_;
};

}  // namespace residua::detail
