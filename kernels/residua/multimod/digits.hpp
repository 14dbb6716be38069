#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "residua/simd/multimod_kernels.hpp"

namespace residua::multimod {

/// Digit `index` of the magnitude of an integer, in the radix of the kernels.
inline std::uint64_t digit(const mpz_class& value, std::size_t index) {
  const std::size_t bit = index * simd::digit_bits;
  const auto limb = static_cast<mp_size_t>(bit / GMP_NUMB_BITS);
  const simd::Uint128 window = simd::Uint128{mpz_getlimbn(value.get_mpz_t(), limb + 1)} << 64 |
                               mpz_getlimbn(value.get_mpz_t(), limb);
  return static_cast<std::uint64_t>(window >> bit % GMP_NUMB_BITS) & simd::digit_mask;
}

/// Integers that are cut into digits once, to be reduced modulo many primes.
class Digits {
 public:
  explicit Digits(std::span<const mpz_class> values);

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
