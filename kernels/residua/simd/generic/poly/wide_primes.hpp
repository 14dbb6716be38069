#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/generic/lane_vector.hpp"
#include "residua/simd/generic/poly/euclid.hpp"
#include "residua/simd/poly_kernels.hpp"

/// Euclid's steps and the convolution on vectors, for primes from 2^50 to 2^63.
namespace residua::simd::generic {

/// Sums of products modulo such a prime, without their high words.
///
/// A residue x0 + 2^32 x1 times a factor f is congruent to x0 c0 + x1 c1, where c0 = f and
/// c1 = 2^32 f mod p. A block of those sums to less than 2^38 p, so doubles give the quotient by p
/// to within 2^-8. The remainder for the rounded quotient is thus below p in magnitude, and
/// arithmetic modulo 2^64 finds it.
template <class Registers>
class WideProducts {
 public:
  using Words = LaneVector<Registers, std::uint64_t>;
  using Halves = LaneVector<Registers, std::uint32_t>;
  using Doubles = LaneVector<Registers, double>;
  static constexpr std::size_t width = lane_count<Registers, std::uint64_t>;

  struct Factor {
    Words constants[2];
    Halves high_halves;  ///< of the two constants, in turn
    Doubles shares[2];   ///< the constants over p
  };

  /// Modulo 2^64 it is `low` plus 2^32 times both halves of `cross`.
  struct Sum {
    Words low;
    Halves cross;
    Doubles quotient;
  };

  explicit WideProducts(const Modulus& prime)
      : scalars_{prime},
        reciprocal_(1 / to_double(prime.p)),
        shift_(static_cast<std::uint64_t>((Uint128{1} << 96) % prime.p)) {}

  Factor prepare(std::uint64_t c0) const {
    const std::uint64_t c1 = scalars_.factor(c0, shift_);
    return {{splat<Registers>(c0), splat<Registers>(c1)},
            Halves(splat<Registers>(c0 >> 32 | c1 >> 32 << 32)),
            {splat<Registers>(to_double(c0) * reciprocal_),
             splat<Registers>(to_double(c1) * reciprocal_)}};
  }

  static Words load(const std::uint64_t* from) {
    Words words;
    __builtin_memcpy(&words, from, sizeof(words));
    return words;
  }

  static void add_product(Sum& sum, Words x, const Factor& factor) {
    const Words halves[2] = {x & 0xffffffff, x >> 32};
#pragma GCC unroll 2
    for (int i = 0; i < 2; ++i) {
      sum.low += Registers::multiply_halves(halves[i], factor.constants[i]);
      sum.quotient = Registers::fused(Doubles(halves[i] | offset_bits) - offset, factor.shares[i],
                                      sum.quotient);
    }
    sum.cross += Halves(x) * factor.high_halves;
  }

  Words residues(const Sum& sum) const {
    const std::uint64_t p = scalars_.prime.p;
    const Words quotient = Words(sum.quotient + offset) ^ offset_bits;
    const auto cross =
        Words(sum.cross - Halves(quotient) * Halves(splat<Registers>(p >> 32 | p << 32)));
    return not_negative(sum.low - Registers::multiply_halves(quotient, splat<Registers>(p)) +
                        (cross << 32) + (cross & 0xffffffff00000000));
  }

  /// Requires numbers from -p to p - 1.
  Words not_negative(Words x) const {
    return x + (Words(LaneVector<Registers, std::int64_t>(x) < 0) & scalars_.prime.p);
  }

 private:
  // An integer below 2^52 is the mantissa of the double 2^52 plus that integer.
  static constexpr double offset = 0x1p52;
  static constexpr std::uint64_t offset_bits = std::uint64_t{0x433} << 52;

  static double to_double(std::uint64_t x) {
    return static_cast<double>(static_cast<std::int64_t>(x));
  }

  MontgomeryFactors<WideProducts> scalars_;
  double reciprocal_;
  std::uint64_t shift_;  ///< 2^32 in Montgomery's form
};

template <class Registers>
struct WideStepArithmetic : MontgomeryFactors<WideProducts<Registers>> {
  using Products = WideProducts<Registers>;
  using Word = std::uint64_t;
  using Factor = typename Products::Factor;

  Factor factor(Word w, Word x, Word y = 0, Word z = 0) const {
    return products.prepare(MontgomeryFactors<Products>::factor(w, x, y, z));
  }

  void combine(Word* a, const Word* b, const StepFactors<WideStepArithmetic>& factors) const {
    typename Products::Sum sum = {};
    Products::add_product(sum, Products::load(a), factors.scale);
    Products::add_product(sum, Products::load(b - 1), factors.high);
    Products::add_product(sum, Products::load(b), factors.low);
    const auto rest = products.residues(sum);
    __builtin_memcpy(a, &rest, sizeof(rest));
  }

  Products products;
};

template <class Registers>
void wide_euclid_steps(RemainderPair<std::uint64_t>& pair, std::size_t least_size,
                       const Modulus& prime) {
  euclid_steps(pair, least_size, PolyKernels::max_gap,
               WideStepArithmetic<Registers>{{prime}, WideProducts<Registers>(prime)});
}

template <class Registers>
void wide_convolve(std::uint64_t* sums, std::size_t count, const std::uint64_t* factors,
                   std::size_t terms, const std::uint64_t* b, const Modulus& prime) {
  using Products = WideProducts<Registers>;
  constexpr std::size_t width = Products::width;
  const Products products(prime);
  const std::uint64_t p = prime.p;
  typename Products::Factor prepared[PolyKernels::block];
  for (std::size_t j = 0; j < terms; ++j) {
    prepared[j] = products.prepare(factors[j]);
  }
  for (std::size_t i = 0; i < count; i += 2 * width) {
    typename Products::Sum tile[2] = {};
    for (std::size_t j = 0; j < terms; ++j) {
      Products::add_product(tile[0], Products::load(b + i - j), prepared[j]);
      Products::add_product(tile[1], Products::load(b + i + width - j), prepared[j]);
    }
#pragma GCC unroll 2
    for (std::size_t v = 0; v < 2; ++v) {
      std::uint64_t* const out = sums + i + v * width;
      const auto sum = products.not_negative(Products::load(out) + products.residues(tile[v]) - p);
      __builtin_memcpy(out, &sum, sizeof(sum));
    }
  }
}

}  // namespace residua::simd::generic
