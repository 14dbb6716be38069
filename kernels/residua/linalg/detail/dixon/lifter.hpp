#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "residua/linalg/detail/dixon/packed_matrix.hpp"
#include "residua/linalg/detail/dixon/radix_matrix.hpp"

namespace residua::detail::dixon {

/// Solutions grow by a word of this many digits at a time.
inline constexpr std::size_t word_digits = 4;

/// The A of a system A X = B. Its first `order` rows are a square S that is nonsingular modulo p.
struct Coefficients {
  std::int32_t prime;
  /// The row of the caller's system that each row comes from.
  std::span<const std::size_t> rows;
  std::size_t order;
  std::size_t planes;
  /// The planes of -A, each padded, one below the other.
  PackedMatrix negated;
  /// 1/S modulo p.
  PackedMatrix inverse;

  std::uint64_t word_radix() const {
    const auto square = static_cast<std::uint64_t>(prime) * prime;
    return square * square;
  }
};

/// The solution X for some columns of B, modulo a growing power M of p, such that A X = B modulo M.
///
/// The residual (B - A X) / M is kept exactly, as a sum for each position in the radix p. A sum
/// takes planes * order products below 2^26, so planes * order must be below 2^24.
class Lifter {
 public:
  /// The coefficients must outlive this.
  Lifter(const Coefficients& a, const RadixMatrix& b, std::span<const std::size_t> cols);

  std::size_t sides() const { return residual_.rows(); }
  std::size_t words() const { return words_.size(); }

  /// Goes on until there are `count` words. Returns false if a row after the first `order` shows
  /// that there is no solution.
  bool extend(std::size_t count, int threads);

  const mpz_class& modulus() const { return modulus_; }

  /// A word of an entry of X + (M - 1) / 2, which has no negative digits.
  std::uint64_t word(std::size_t position, std::size_t row, std::size_t side) const {
    return words_[position](side, row);
  }

  /// A fixed linear combination of all entries, which is likely to have nearly all of their common
  /// denominator. The weights are below 2^weight_bits.
  mpz_class mixture() const { return mixture_ - (modulus_ >> 1) * total_weight_; }
  static constexpr std::size_t weight_bits = 10;

 private:
  bool lift_digit(std::size_t place, int threads);
  void drop_lowest_position();
  void record_word();

  const Coefficients& a_;
  std::size_t padded_rows_;
  /// A row for each side, of which `length_` sums from `start_` on are in use. Later ones are 0.
  std::size_t length_;
  std::size_t start_ = 0;
  Matrix<double> residual_;
  Matrix<std::int16_t> remainders_;
  Matrix<double> products_;
  /// For each place in the next word, a row for each side.
  Matrix<std::int16_t> digits_;
  std::vector<Matrix<std::uint64_t>> words_;
  Matrix<std::uint16_t> weights_;
  std::uint64_t total_weight_ = 0;
  mpz_class mixture_;
  mpz_class modulus_ = 1;
};

}  // namespace residua::detail::dixon
