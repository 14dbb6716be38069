#pragma once

#include <array>
#include <cstdint>
#include <utility>

#include "residua/gf2n/detail/arithmetic.hpp"
#include "residua/gf2n/paper/routines.hpp"

/// The methods of Miyamoto's thesis on a fraction representation of GF(2^n).
namespace residua::gf2n::paper {

/// A field's polynomial, with the replacement of each term that a product can have too high.
struct Modulus {
  int bits;
  std::array<std::uint32_t, most_bits> replacement = {};  ///< entry i is x^(bits + i), reduced

  /// Requires a degree from least_bits to most_bits.
  constexpr explicit Modulus(const FieldPolynomial& polynomial) : bits(polynomial.degree) {
    replacement[0] = static_cast<std::uint32_t>(polynomial.lower_terms);
    for (int i = 1; i < bits; ++i) {
      replacement[i] = times_x(replacement[i - 1]);
    }
  }

  constexpr std::uint32_t mask() const { return detail::element_mask(bits); }

  constexpr std::uint32_t times_x(std::uint32_t a) const {
    return ((a << 1) & mask()) ^ (replacement[0] & -(a >> (bits - 1)));
  }
};

/// Multiplication by shifts and XOR (section 2.1) and division by a linear system (section 2.2).
/// `Source::modulus` is either a constant or a variable, and nothing else tells the two forms
/// apart. Neither operation is inlined, so that it costs the same wherever it is timed.
template <class Source>
class ShiftXorField : public Source {
 public:
  using Element = std::uint32_t;

  /// Whether division clears a column by masks, where Figure 4 has a branch for each row.
  bool branch_free = false;

  Element add(Element a, Element b) const { return a ^ b; }

  /// Figure 3: n partial products, then n - 1 replacements.
  [[gnu::noinline]] Element multiply(Element a, Element b) const {
    const int bits = this->modulus.bits;
    std::uint64_t product = 0;
#pragma GCC unroll 32
    for (int i = 0; i < bits; ++i) {
      product ^= std::uint64_t{if_set(b, i, a)} << i;
    }
    const auto high = static_cast<Element>(product >> bits);
    Element result = product & this->modulus.mask();
#pragma GCC unroll 32
    for (int i = 0; i < bits - 1; ++i) {
      result ^= if_set(high, i, this->modulus.replacement[i]);
    }
    return result;
  }

  /// Figure 4: Gauss-Jordan elimination on the n equations of b c = a. It returns 0 if b is 0.
  [[gnu::noinline]] Element divide(Element a, Element b) const {
    const int bits = this->modulus.bits;
    Equations rows = equations(a, b);
    for (int k = 0; k < bits; ++k) {
      int source = k;
      while (source < bits && (rows[source] >> k & 1) == 0) {
        ++source;
      }
      if (source == bits) {
        return 0;
      }
      const std::uint64_t pivot_row = std::exchange(rows[source], rows[k]);
      if (branch_free) {
        clear_by_masks(rows, k, pivot_row);
      } else {
        rows[k] = pivot_row;
        clear_by_branches(rows, k);
      }
    }
    Element quotient = 0;
    for (int i = 0; i < bits; ++i) {
      quotient |= static_cast<Element>(rows[i] >> right_side) << i;
    }
    return quotient;
  }

 private:
  /// Bit j of equation i is the coefficient of x^i in b x^j, and bit `right_side` is that in a.
  using Equations = std::array<std::uint64_t, most_bits>;
  static constexpr int right_side = most_bits;

  /// `value` if that bit of `word` is set and otherwise 0, without a branch to mispredict.
  template <class Word>
  static Word if_set(Word word, int bit, Word value) {
    return value & -(word >> bit & 1);
  }

  /// Adds row k to each other row that has a 1 in column k.
  void clear_by_branches(Equations& rows, int k) const {
    for (int i = 0; i < this->modulus.bits; ++i) {
      if (i != k && (rows[i] >> k & 1) != 0) {
        rows[i] ^= rows[k];
      }
    }
  }

  /// The same for `pivot_row`, which then becomes row k.
  void clear_by_masks(Equations& rows, int k, std::uint64_t pivot_row) const {
    for (int i = 0; i < this->modulus.bits; ++i) {
      rows[i] ^= if_set(rows[i], k, pivot_row);
    }
    rows[k] = pivot_row;
  }

  /// Multiplying by x moves each coefficient up and folds the top one back in, so each equation
  /// follows from the one before it and the last.
  Equations equations(Element a, Element b) const {
    const Modulus& polynomial = this->modulus;
    Element last = 0;
    Element multiple = b;
    for (int j = 0; j < polynomial.bits; ++j) {
      last |= (multiple >> (polynomial.bits - 1)) << j;
      multiple = polynomial.times_x(multiple);
    }
    Equations rows;
    Element row = 0;
    for (int i = 0; i < polynomial.bits; ++i) {
      row ^= if_set(polynomial.replacement[0], i, last);
      row = ((row << 1) & polynomial.mask()) | (b >> i & 1);
      rows[i] = row | std::uint64_t{a >> i & 1} << right_side;
    }
    return rows;
  }
};

template <int Bits, std::uint32_t LowerTerms>
struct ConstantModulus {
  static constexpr Modulus modulus{{Bits, LowerTerms}};
};

struct VariableModulus {
  Modulus modulus;
};

/// The "fixed" form: the degree and the polynomial are known to the compiler.
template <int Bits, std::uint32_t LowerTerms>
using FixedField = ShiftXorField<ConstantModulus<Bits, LowerTerms>>;

/// The "run-time" form, made as `RunTimeField{{Modulus(polynomial)}}`.
using RunTimeField = ShiftXorField<VariableModulus>;

}  // namespace residua::gf2n::paper
