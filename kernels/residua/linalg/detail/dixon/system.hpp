#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>

#include "residua/core/context.hpp"
#include "residua/linalg/detail/dixon/radix_matrix.hpp"
#include "residua/linalg/detail/profile.hpp"
#include "residua/multimod/fraction.hpp"

namespace residua::detail::dixon {

/// A matrix, and the one elimination modulo a short prime that gives both its profile and the
/// inverse for lifting. Below, A is the matrix of the pivot columns, in the order of the profile.
class System {
 public:
  /// Takes pivots from the first `searched_cols` columns. Requires entries below 2^bits.
  System(const IntegerMatrix& matrix, std::size_t bits, std::size_t searched_cols,
         const Field& field, const Context& context);

  const Profile& profile() const { return profile_; }

  /// That of a square matrix of full rank, modulo the prime.
  std::uint16_t determinant() const { return determinant_; }

  /// Hadamard's bound on the determinant of the pivots if all entries were of full length.
  double crude_minor_bits() const;

  /// The X with A X = B, if there is one, where B is some columns of the matrix, at least one.
  /// Requires a rank above 0. See search_solution for `likely_bits`.
  std::optional<multimod::Fraction> solve(std::span<const std::size_t> cols,
                                          double likely_bits) const;
  /// The same for any B with as many rows as the matrix.
  std::optional<multimod::Fraction> solve(const IntegerMatrix& b, double likely_bits) const;

 private:
  std::optional<multimod::Fraction> solve(const RadixMatrix& b, std::span<const std::size_t> cols,
                                          double likely_bits) const;

  Field field_;
  Context context_;
  std::size_t bits_;
  RadixMatrix digits_;
  Matrix<std::uint16_t> eliminated_;
  Profile profile_;
  std::uint16_t determinant_;
};

}  // namespace residua::detail::dixon
