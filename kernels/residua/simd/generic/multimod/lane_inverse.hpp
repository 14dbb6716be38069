#pragma once

#include "residua/simd/generic/multimod/small_inverse.hpp"
#include "residua/simd/generic/multimod/wide_sums.hpp"

namespace residua::simd::generic {

/// The Ring of a 50-bit prime in each lane.
template <class Wide>
struct LaneRing : Folding<Wide> {
  using Vector = typename Wide::Vector;
  using Multiplier = typename Wide::Multiplier;
  using Folding<Wide>::moduli;

  struct Pair {
    Multiplier kept;
    Multiplier taken;
  };

  static Vector load(const std::uint64_t* from) { return Wide::load(from); }
  static void store(std::uint64_t* to, Vector value) { Wide::store(to, value); }
  static Vector one() { return splat<Wide>(1); }

  Multiplier prepare(Vector factor) const { return Wide::prepare(factor, moduli); }
  Vector multiply(Vector x, const Multiplier& factor) const {
    return Wide::multiply(x, factor, moduli);
  }

  Pair prepare(Vector a, Vector b) const { return {prepare(a), prepare(b)}; }
  Vector difference(Vector x, Vector y, const Pair& factors) const {
    return Wide::subtract(multiply(x, factors.kept), multiply(y, factors.taken), moduli);
  }

  /// value^(p - 2), which is 1/value, or 0.
  Vector inverse(Vector value) const {
    const typename Wide::Words exponent = (digit_mask - 1) - this->shortfall;
    Vector result = one();
    for (int bit = 0; bit < digit_bits; ++bit) {
      const Multiplier factor = prepare(value);
      result = select<Wide>(-((exponent >> bit) & 1), multiply(result, factor), result);
      value = multiply(value, factor);
    }
    return result;
  }
};

template <class Wide>
void invert_negated(const Modulus* primes, LaneOperand<std::uint64_t> a, std::size_t size,
                    std::uint64_t* determinant) {
  invert_small_negated(LaneRing<Wide>{Folding<Wide>::of_lanes(primes)}, a, size, determinant);
}

}  // namespace residua::simd::generic
