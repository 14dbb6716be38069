#pragma once

#include "residua/simd/generic/multimod/wide_sums.hpp"

namespace residua::simd::generic {

/// MultimodKernels::reduce: the inner product of the digits with the powers of the radix, and
/// Horner's rule over chunks of digits.
template <class Wide>
class LaneReducer {
 public:
  static void reduce(const Modulus* primes, const std::uint64_t* digits,
                     const std::int64_t* lengths, std::size_t count, std::uint64_t* residues) {
    const auto folding = Folding<Wide>::of_lanes(primes);
    LaneReducer reducer(folding);
    const Words moduli = (digit_mask + 1) - folding.shortfall;
    for (std::size_t j = 0; j < count; ++j) {
      const std::size_t length = lengths[j] < 0 ? -lengths[j] : lengths[j];
      const Words negative = Words{} + static_cast<std::uint64_t>(lengths[j] >> 63);
      if (length == 1 && *digits <= digit_mask - max_prime_shortfall) {
        const std::uint64_t value = *digits++ * static_cast<std::uint64_t>(lengths[j]);
        store_words<Wide>(residues + j * Wide::width, (negative & moduli) + value);
        continue;
      }
      const Vector magnitude =
          length == 2 ? reducer.double_residue(digits) : reducer.long_residue(digits, length);
      Wide::store(residues + j * Wide::width,
                  select<Wide>(negative, folding.negate(magnitude), magnitude));
      digits += length;
    }
  }

 private:
  using Words = typename Wide::Words;
  using Vector = typename Wide::Vector;
  static constexpr std::size_t chunk_digits = 60;

  explicit LaneReducer(const Folding<Wide>& folding) : folding_(folding) {
    powers_[0] = splat<Wide>(1);
    powers_[1] = Wide::from_words(folding.shortfall);
  }

  Vector double_residue(const std::uint64_t* digits) const {
    const Vector high = Wide::multiply(splat<Wide>(digits[1]), folding_.radix, folding_.moduli);
    return Wide::add(folding_.below_p(Words{} + digits[0]), high, folding_.moduli);
  }

  Vector long_residue(const std::uint64_t* digits, std::size_t length) {
    for (; known_powers_ < length && known_powers_ <= chunk_digits; ++known_powers_) {
      const std::size_t half = known_powers_ / 2;
      powers_[known_powers_] =
          Wide::multiply(powers_[half], powers_[known_powers_ - half], folding_.moduli);
    }
    std::size_t first = (length - 1) / chunk_digits * chunk_digits;
    Vector residue = folding_.reduce(chunk_sum(digits + first, length - first), length - first);
    while (first > 0) {
      first -= chunk_digits;
      auto sum = chunk_sum(digits + first, chunk_digits);
      Wide::add_product(sum, residue, powers_[chunk_digits]);
      residue = folding_.reduce(sum, chunk_digits + 1);
    }
    return residue;
  }

  /// Three sums side by side hide the latency of the products.
  typename Wide::Sum chunk_sum(const std::uint64_t* digits, std::size_t count) const {
    typename Wide::Sum first{};
    typename Wide::Sum second{};
    typename Wide::Sum third{};
    const std::size_t rest = count % 3;
    for (std::size_t d = 0; d < rest; ++d) {
      Wide::add_product(first, splat<Wide>(digits[d]), powers_[d]);
    }
    for (std::size_t d = rest; d < count; d += 3) {
      Wide::add_product(first, splat<Wide>(digits[d]), powers_[d]);
      Wide::add_product(second, splat<Wide>(digits[d + 1]), powers_[d + 1]);
      Wide::add_product(third, splat<Wide>(digits[d + 2]), powers_[d + 2]);
    }
    return first + second + third;
  }

  Folding<Wide> folding_;
  Vector powers_[chunk_digits + 1];
  std::size_t known_powers_ = 2;
};

}  // namespace residua::simd::generic
