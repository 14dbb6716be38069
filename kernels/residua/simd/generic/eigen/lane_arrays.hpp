#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/modulus.hpp"

namespace residua::simd::generic {

/// Operations on arrays in which each element has a residue for each of Lanes::width primes.
template <class Lanes>
class LaneArrays {
 public:
  using Vector = typename Lanes::Vector;
  using Multiplier = typename Lanes::Multiplier;
  static constexpr std::size_t width = Lanes::width;
  static constexpr unsigned all_lanes = (1U << width) - 1;

  explicit LaneArrays(const Modulus* primes)
      : moduli_(Lanes::lane_moduli(primes)), primes_(primes) {}

  Vector add(Vector a, Vector b) const { return Lanes::add(a, b, moduli_); }
  Vector subtract(Vector a, Vector b) const { return Lanes::subtract(a, b, moduli_); }
  Vector multiply(Vector a, Vector b) const { return Lanes::multiply(a, b, moduli_); }
  Multiplier prepare(Vector value) const { return Lanes::prepare(value, moduli_); }

  /// value^(p-2), which is 1/value, and 0 for 0.
  Vector invert(Vector value) const {
    const Vector one = Lanes::broadcast(1);
    std::uint64_t in_all_lanes = ~std::uint64_t{0};
    for (std::size_t lane = 0; lane < width; ++lane) {
      in_all_lanes &= primes_[lane].p - 2;
    }
    Vector result = one;
    for (int bit = 0; bit < tuned_prime_bits; ++bit) {
      // The factor is the value where the exponent has this bit, and 1 where it does not.
      const bool everywhere = (in_all_lanes >> bit & 1) != 0;
      result = multiply(
          result, everywhere ? value : add(multiply(subtract(value, one), exponent_bit(bit)), one));
      value = multiply(value, value);
    }
    return result;
  }

  /// y -= factor x
  void subtract_multiple(Vector factor, const std::uint64_t* x, std::uint64_t* y,
                         std::size_t count) const {
    if (Lanes::zero_lanes(factor) == all_lanes) {
      return;
    }
    const typename Lanes::Moduli moduli = moduli_;
    const Multiplier prepared = prepare(factor);
    for (std::size_t at = 0; at < count * width; at += width) {
      const Vector product = Lanes::multiply(Lanes::load(x + at), prepared, moduli);
      Lanes::store(y + at, Lanes::subtract(Lanes::load(y + at), product, moduli));
    }
  }

  /// The sum of x[i] factor_at(i), where a factor is a Vector or a Multiplier.
  template <class FactorAt>
  Vector dot(const std::uint64_t* x, std::size_t count, FactorAt factor_at) const {
    const auto term = [&](std::size_t i) {
      return Lanes::multiply(Lanes::load(x + i * width), factor_at(i), moduli_);
    };
    Vector sum = count % 2 == 0 ? Lanes::broadcast(0) : term(count - 1);
    for (std::size_t i = 0; i + 1 < count; i += 2) {
      sum = add(sum, add(term(i), term(i + 1)));
    }
    return sum;
  }

  static void copy(const std::uint64_t* from, std::uint64_t* to, std::size_t count) {
    __builtin_memcpy(to, from, count * width * sizeof *to);
  }

 private:
  /// That bit of each p - 2.
  Vector exponent_bit(int bit) const {
    std::uint64_t bits[width];
    for (std::size_t lane = 0; lane < width; ++lane) {
      bits[lane] = (primes_[lane].p - 2) >> bit & 1;
    }
    return Lanes::load(bits);
  }

  typename Lanes::Moduli moduli_;
  const Modulus* primes_;
};

}  // namespace residua::simd::generic
