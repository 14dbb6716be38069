#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/generic/lane_vector.hpp"
#include "residua/simd/poly_kernels.hpp"

/// Euclid's algorithm without inverses, written once over a type `Arithmetic`. That has
///  - `Word`, a residue in memory, with `is_zero(word)` and `negate(word)`;
///  - `Factor`, and `factor(w, x)` and `factor(w, x, y, z)`, which stand for c (w x + y z);
///  - `combine(a, b, factors)`, which sets a[i] = d (scale a[i] + low b[i] + high b[i - 1]) for
///    i < `width`. The constants c and d are not 0.
namespace residua::simd::generic {

template <class Arithmetic>
struct StepFactors {
  typename Arithmetic::Factor scale;
  typename Arithmetic::Factor low;
  typename Arithmetic::Factor high;
};

/// Cancels the leading term of a, and the next one too if a is longer than b.
template <class Arithmetic>
[[gnu::always_inline]] inline void cancel_leading_terms(
    RemainderPair<typename Arithmetic::Word>& pair, const Arithmetic& arithmetic) {
  constexpr std::size_t width = Arithmetic::width;
  const auto* const a_end = pair.a + pair.a_size;
  const auto* const b_end = pair.b + pair.b_size;
  const auto pivot = b_end[-1];
  StepFactors<Arithmetic> factors = {.scale = arithmetic.factor(pivot, pivot),
                                     .low = arithmetic.factor(arithmetic.negate(a_end[-1]), pivot),
                                     .high = {}};
  const auto* shifted = pair.b;
  const std::size_t rounded_size = (pair.a_size + width - 1) / width * width;
  if (pair.a_size > pair.b_size) {
    factors.high = factors.low;
    factors.low = arithmetic.factor(a_end[-1], b_end[-2], arithmetic.negate(a_end[-2]), pivot);
    --pair.a_size;
    shifted -= pair.a_size - pair.b_size;
  }
  // From the top down, which the next step needs first.
  for (std::size_t end = rounded_size; end > 0; end -= width) {
    arithmetic.combine(pair.a + end - width, shifted + end - width, factors);
  }
  do {
    --pair.a_size;
  } while (pair.a_size > 0 && arithmetic.is_zero(pair.a[pair.a_size - 1]));
}

/// See PolyKernels::euclid_steps. Works on copies, which no store to a polynomial can change.
template <class Arithmetic>
void euclid_steps(RemainderPair<typename Arithmetic::Word>& result, std::size_t least_size,
                  std::size_t max_gap, const Arithmetic& shared_arithmetic) {
  const Arithmetic arithmetic = shared_arithmetic;
  auto pair = result;
  while (pair.b_size >= least_size && pair.a_size <= pair.b_size + max_gap) {
    while (pair.a_size >= pair.b_size) {
      cancel_leading_terms(pair, arithmetic);
    }
    pair = {pair.b, pair.b_size, pair.a, pair.a_size};
  }
  result = pair;
}

/// An Arithmetic on plain residues, but for `combine`, which a level adds.
template <class Lanes>
struct MontgomeryFactors {
  using Word = std::uint64_t;
  using Factor = std::uint64_t;
  static constexpr std::size_t width = Lanes::width;

  static bool is_zero(Word word) { return word == 0; }
  Word negate(Word word) const { return prime.p - word; }
  Factor factor(Word w, Word x, Word y = 0, Word z = 0) const {
    return reduce(Uint128{w} * x + Uint128{y} * z);
  }

  /// The residue of sum / 2^64. Requires sum < p 2^64.
  Word reduce(Uint128 sum) const {
    const Word multiple = static_cast<Word>(sum) * prime.montgomery;
    const auto excess = static_cast<Word>((Uint128{multiple} * prime.p) >> 64);
    const auto high = static_cast<Word>(sum >> 64);
    return high - excess + (high < excess ? prime.p : 0);
  }

  Modulus prime;
};

/// PolyKernels::euclid_steps for a class that is derived from MontgomeryFactors.
template <class Arithmetic>
void montgomery_steps(RemainderPair<std::uint64_t>& pair, std::size_t least_size,
                      const Modulus& prime) {
  euclid_steps(pair, least_size, PolyKernels::max_gap, Arithmetic{{prime}});
}

/// Shoup's method in 16-bit lanes, with one quotient for three products. Each product's share of it
/// is short by less than 2, so the remainder is below 6 p, and its low 16 bits give it.
template <class Registers, class Prime>
struct ShortArithmetic {
  using Word = std::uint16_t;
  using Vector = LaneVector<Registers, Word>;
  static constexpr std::size_t width = lane_count<Registers, Word>;
  static_assert(6 * short_prime < 1 << 16 && width <= PolyKernels::block);

  struct Factor {
    Vector value;
    Vector quotient;  ///< value 2^16 / p, rounded down
  };

  bool is_zero(Word word) const { return word * prime.reciprocal < prime.reciprocal; }
  Word negate(Word word) const { return static_cast<Word>(6 * prime.p - word); }

  /// The fractional part of sum / p gives both members. It is too high by less than 2^-31.
  Factor factor(std::uint64_t w, std::uint64_t x, std::uint64_t y = 0, std::uint64_t z = 0) const {
    const std::uint64_t fraction = (w * x + y * z) * prime.reciprocal;
    return {splat<Registers>(static_cast<Word>((Uint128{fraction} * prime.p) >> 64)),
            splat<Registers>(static_cast<Word>(fraction >> 48))};
  }

  static Vector load(const Word* from) {
    Vector words;
    __builtin_memcpy(&words, from, sizeof(words));
    return words;
  }

  void combine(Word* a, const Word* b, const StepFactors<ShortArithmetic>& factors) const {
    const Vector x = load(a);
    const Vector y = load(b);
    const Vector z = load(b - 1);
    const Vector quotient = Registers::multiply_high(x, factors.scale.quotient) +
                            Registers::multiply_high(y, factors.low.quotient) +
                            Registers::multiply_high(z, factors.high.quotient);
    const Vector sum = x * factors.scale.value + y * factors.low.value + z * factors.high.value;
    const Vector rest = sum - quotient * static_cast<Word>(prime.p);
    __builtin_memcpy(a, &rest, sizeof(rest));
  }

  Prime prime;
};

struct ShortModulus {
  std::uint64_t p;
  std::uint64_t reciprocal = ~std::uint64_t{0} / p + 1;  ///< 2^64 / p, rounded up
};

/// The GCD over Z takes few and short steps, which gain from knowing the prime when compiled.
struct GreatestShortModulus {
  static constexpr std::uint64_t p = short_prime;
  static constexpr std::uint64_t reciprocal = ~std::uint64_t{0} / p + 1;
};

template <class Registers>
void short_euclid(RemainderPair<std::uint16_t>& pair, std::size_t least_size,
                  std::size_t longest_gap, std::uint64_t p) {
  if (p == short_prime) {
    euclid_steps(pair, least_size, longest_gap, ShortArithmetic<Registers, GreatestShortModulus>{});
  } else {
    euclid_steps(pair, least_size, longest_gap, ShortArithmetic<Registers, ShortModulus>{{p}});
  }
}

}  // namespace residua::simd::generic
