#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/poly_kernels.hpp"

namespace residua::simd::generic {

/// The arithmetic of the transform on plain residues, and the model of a type `Butterflies`.
///
/// `Sum` is that of convolution.hpp. It also has `over_radix(prime)`, which is below 2 p for a leaf
/// of products, and congruent to the sum divided by 2^radix_bits.
template <class Sum>
class ExactButterflies {
 public:
  using Lanes = typename Sum::Lanes;
  using Vector = typename Lanes::Vector;
  using Multiplier = typename Lanes::Multiplier;
  static constexpr std::size_t width = Lanes::width;

  explicit ExactButterflies(const Modulus& prime) : prime_(prime), moduli_(Lanes::moduli(prime)) {}

  /// These two keep the level's own form in memory.
  static Vector load(const std::uint64_t* from) { return Lanes::load(from); }
  static void store(std::uint64_t* to, Vector value) { Lanes::store(to, value); }

  /// Requires integers below 2 p and 2^50.
  Vector load_integers(const std::uint64_t* from) const {
    return Lanes::below_p(Lanes::load(from), moduli_);
  }
  /// Requires a result of `multiply`.
  void store_residues(std::uint64_t* to, Vector value) const { Lanes::store(to, value); }

  /// From a word that was shrunk and stored.
  Multiplier root(std::uint64_t word) const {
    return Lanes::prepare(Lanes::broadcast(word), moduli_);
  }
  /// Multiplies by a residue, and removes any factor that add_leaf_product brings in.
  Multiplier final_scale(std::uint64_t residue) const {
    return root(static_cast<std::uint64_t>((Uint128{residue} << Sum::radix_bits) % prime_.p));
  }

  Vector add(Vector a, Vector b) const { return Lanes::add(a, b, moduli_); }
  Vector subtract(Vector a, Vector b) const { return Lanes::subtract(a, b, moduli_); }
  Vector multiply(Vector x, const Multiplier& factor) const {
    return Lanes::multiply(x, factor, moduli_);
  }
  /// Reduces a value, where the other operations do not.
  static Vector shrink(Vector value) { return value; }

  /// Lane i gains the sum of factors[j] b[i - j] over a leaf, times a constant. Requires factors
  /// and b that were shrunk.
  Vector add_leaf_product(Vector value, const std::uint64_t* factors,
                          const std::uint64_t* b) const {
    Sum sum = Sum::start(PolyKernels::leaf);
#pragma GCC unroll 8
    for (std::size_t j = 0; j < PolyKernels::leaf; ++j) {
      sum.add_product(Lanes::load(b - j), Lanes::broadcast(factors[j]));
    }
    return add(value, Lanes::below_p(sum.over_radix(prime_), moduli_));
  }

 private:
  Modulus prime_;
  typename Lanes::Moduli moduli_;
};

}  // namespace residua::simd::generic
