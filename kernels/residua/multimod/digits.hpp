#pragma once

#include <gmpxx.h>

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "residua/core/view.hpp"
#include "residua/simd/multimod_kernels.hpp"

namespace residua::multimod {

/// The 64 bits of the magnitude of an integer from bit `first` up.
inline std::uint64_t bits_from(const mpz_class& value, std::size_t first) {
  const auto limb = static_cast<mp_size_t>(first / GMP_NUMB_BITS);
  const simd::Uint128 window = simd::Uint128{mpz_getlimbn(value.get_mpz_t(), limb + 1)} << 64 |
                               mpz_getlimbn(value.get_mpz_t(), limb);
  return static_cast<std::uint64_t>(window >> first % GMP_NUMB_BITS);
}

/// Digit `index` of the magnitude of an integer, in the radix of the kernels.
inline std::uint64_t digit(const mpz_class& value, std::size_t index) {
  return bits_from(value, index * simd::digit_bits) & simd::digit_mask;
}

/// That of the magnitude, and 1 for 0.
inline std::size_t bit_length(const mpz_class& value) {
  const std::size_t top = std::max<std::size_t>(mpz_size(value.get_mpz_t()), 1) - 1;
  return top * GMP_NUMB_BITS + std::bit_width(mpz_getlimbn(value.get_mpz_t(), top) | 1);
}

/// Integers that are cut into digits once, to be reduced modulo many primes.
class Digits {
 public:
  explicit Digits(std::span<const mpz_class> values);

  /// Each row has the limbs of a natural number below 2^bits, the lowest first. Requires bits > 0.
  Digits(MatrixView<const mp_limb_t> values, std::size_t bits);

  /// Writes kernels.width residues for each integer.
  void reduce(const simd::MultimodKernels& kernels, const simd::Modulus* primes,
              std::uint64_t* residues) const {
    kernels.reduce(primes, digits_.data(), lengths_.data(), lengths_.size(), residues);
  }

 private:
  std::vector<std::uint64_t> digits_;
  std::vector<std::int64_t> lengths_;
};

}  // namespace residua::multimod
