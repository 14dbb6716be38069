#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <vector>

#include "residua/simd/fourier_kernels.hpp"

namespace residua::multimod {

/// How a x + b y modulo M is cut up for simd::FourierSum: x and y into chunks, a term for each, and
/// M into blocks. The digits are as long as rounding provably allows.
class FourierLayout {
 public:
  /// The cheapest layout for integers of at most these lengths.
  FourierLayout(std::size_t modulus_bits, std::size_t x_bits, std::size_t y_bits);

  simd::FourierPlan plan() const { return {cuts_.size, cuts_.digit_bits, roots_.data()}; }
  std::size_t size() const { return cuts_.size; }
  std::size_t blocks() const { return cuts_.blocks; }
  std::size_t x_chunks() const { return cuts_.x_chunks; }
  std::size_t y_chunks() const { return cuts_.y_chunks; }
  std::size_t terms() const { return x_chunks() + y_chunks(); }
  /// A chunk is a digit shorter than a block, which leaves room for the multiple of M.
  std::size_t chunk_digits() const { return size() - 1; }
  std::size_t bits_of(std::size_t digits) const { return digits * cuts_.digit_bits; }

  /// Writes `count` digits from digit `first` on, `stride` doubles apart, but no leading zeros. The
  /// digits are at most half the radix in magnitude, and an integer needs one bit more than it has.
  void cut(const mpz_class& value, std::size_t first, std::size_t count, double* digits,
           std::size_t stride) const;

 private:
  struct Cuts {
    std::size_t size;
    int digit_bits;
    std::size_t blocks;
    std::size_t x_chunks;
    std::size_t y_chunks;

    bool is_exact() const;
    double cost() const;
  };

  Cuts cuts_{};
  std::vector<double> roots_;
};

}  // namespace residua::multimod
