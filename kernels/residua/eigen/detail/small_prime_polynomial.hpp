#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "residua/simd/charpoly_kernels.hpp"

namespace residua::detail {

/// Coefficients from the constant term up, with the zeros around them that
/// CharpolyKernels::division_step reads.
class SmallPrimePolynomial {
 public:
  /// 0, with room for `capacity` terms.
  explicit SmallPrimePolynomial(std::size_t capacity)
      : words_(capacity + 2 * simd::division_block) {}

  std::uint16_t* terms() { return &words_[simd::division_block]; }
  const std::uint16_t* terms() const { return &words_[simd::division_block]; }
  /// The number of terms, of which the last is not 0.
  std::size_t size() const { return size_; }

  /// Finds the size after the terms were written. Those from `limit` on must be 0.
  void trim(std::size_t limit) {
    size_ = limit;
    while (size_ > 0 && terms()[size_ - 1] == 0) {
      --size_;
    }
  }

 private:
  std::vector<std::uint16_t> words_;
  std::size_t size_ = 0;
};

/// Euclid's algorithm modulo a prime of at most max_prime.
class SmallPrimeEuclid {
 public:
  static constexpr unsigned max_prime = 181;

  explicit SmallPrimeEuclid(unsigned p);

  /// Leaves the remainder in f. Adds the quotient to zeros, if given. Requires that g is not 0.
  void divide(SmallPrimePolynomial& f, const SmallPrimePolynomial& g,
              std::uint16_t* quotient = nullptr) const;

  /// Leaves the GCD in f, and 0 in g.
  void gcd(SmallPrimePolynomial& f, SmallPrimePolynomial& g) const;

 private:
  /// Exact below 2^24. Lemire, Kaser and Kurz, "Faster remainder by direct computation".
  std::uint16_t reduce(std::uint32_t value) const {
    const std::uint32_t fraction = value * wide_reciprocal_;
    return static_cast<std::uint16_t>(std::uint64_t{fraction} * p_ >> 32);
  }

  std::uint16_t p_;
  std::uint16_t reciprocal_;
  std::uint32_t wide_reciprocal_;
  /// -1/i for each residue i.
  std::vector<std::uint16_t> negated_inverses_;
};

}  // namespace residua::detail
