#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "residua/core/rational_matrix.hpp"
#include "residua/modp/field.hpp"
#include "residua/simd/lifting_kernels.hpp"

/// The parts of Dixon's lifting. See ../lifting.hpp.
namespace residua::detail::dixon {

using Field = modp::PrimeField<std::uint16_t>;

/// Lifting tries these, and leaves a matrix for which all are unlucky to the longer primes.
inline constexpr std::array<std::int32_t, 3> short_primes = {simd::max_lifting_prime, 16369, 16363};

/// Each of them lies between 2^least_digit_bits and 2^most_digit_bits.
inline constexpr double least_digit_bits = 13.99;
inline constexpr std::size_t most_digit_bits = 14;

inline Field short_field(std::size_t index) {
  return {static_cast<std::uint64_t>(short_primes[index]), modp::detail::KnownPrime{}};
}

/// The residue of the least magnitude. Residues are unpredictable, so this has no branch.
inline std::int32_t balanced(std::uint16_t residue, std::int32_t prime) {
  return residue - (prime & ((prime / 2 - residue) >> 31));
}

/// The balanced digits that hold any integer below 2^bits in magnitude.
inline std::size_t digits_for_bits(std::size_t bits) {
  return static_cast<std::size_t>(static_cast<double>(bits + 1) / least_digit_bits) + 1;
}

/// A matrix of integers in the radix p, with balanced digits. A plane is the matrix of the digits
/// at one position.
class RadixMatrix {
 public:
  /// Requires entries below 2^bits in magnitude.
  RadixMatrix(const IntegerMatrix& a, std::size_t bits, const Field& field, int threads);

  const Matrix<std::int16_t>& plane(std::size_t position) const { return planes_[position]; }

  /// The planes, at least one, above which these columns are 0.
  std::size_t planes_of(std::span<const std::size_t> cols) const;

  /// The first `cols` columns modulo p.
  Matrix<std::uint16_t> residues(std::size_t cols) const;

 private:
  void convert_rows(const IntegerMatrix& a, std::size_t first, std::size_t end);

  std::int32_t prime_;
  std::vector<Matrix<std::int16_t>> planes_;
};

}  // namespace residua::detail::dixon
