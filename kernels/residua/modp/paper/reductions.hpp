#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <vector>

#include "residua/modp/field.hpp"

/// The methods of Hyodo, Murao and Saito, for residues of at most 32 bits.
///
/// A reducer is made from a field, and maps an unsigned Dividend of 16, 32 or 64 bits to its
/// residue. The modulus is a run-time value, so the compiler cannot simplify the division.
namespace residua::modp::paper {

/// The operator %.
template <class Word, class Dividend>
class PercentReducer {
 public:
  explicit PercentReducer(const PrimeField<Word>& field) : p_(field.modulus()) {}

  Word operator()(Dividend value) const { return static_cast<Word>(value % p_); }

 private:
  Dividend p_;
};

/// Method D, section 3.1: the quotient comes from a floating-point reciprocal. It is approximate,
/// so a correction follows, of one step at most unless a 64-bit dividend meets a prime below 2^13.
template <class Word, class Dividend>
class ReciprocalReducer {
 public:
  explicit ReciprocalReducer(const PrimeField<Word>& field)
      : p_(field.modulus()), reciprocal_(1.0 / field.modulus()) {}

  Word operator()(Dividend value) const {
    using Quotient = std::conditional_t<sizeof(Dividend) == 8, std::uint64_t, std::uint32_t>;
    const std::uint64_t quotient = static_cast<Quotient>(static_cast<double>(value) * reciprocal_);
    auto rest = static_cast<std::int64_t>(value - quotient * p_);
    while (rest < 0) [[unlikely]] {
      rest += p_;
    }
    while (rest >= p_) [[unlikely]] {
      rest -= p_;
    }
    return static_cast<Word>(rest);
  }

 private:
  std::int64_t p_;
  double reciprocal_;
};

/// Methods T8, T12 and T16, section 3.2: each 32 bits of the dividend are cut into fields of
/// FieldBits, a table gives the residue of each field in its place, and these are added.
template <class Word, class Dividend, int FieldBits>
class TableReducer {
 public:
  explicit TableReducer(const PrimeField<Word>& field)
      : p_(field.modulus()), tables_(cuts.back().table + cuts.back().values) {
    for (const Cut& cut : cuts) {
      for (std::uint64_t j = 0; j < cut.values; ++j) {
        tables_[cut.table + j] = field.reduce(j << cut.shift);
      }
    }
  }

  Word operator()(Dividend value) const {
    // In a type that no sum overflows, the test of section 2.2 is one comparison (section 3).
    std::uint64_t sum = look_up(value, cuts[0]);
#pragma GCC unroll 8
    for (std::size_t k = 1; k < cuts.size(); ++k) {
      sum += look_up(value, cuts[k]);
      sum = std::min(sum, sum - p_);
    }
    return static_cast<Word>(sum);
  }

 private:
  struct Cut {
    int shift;
    std::size_t values;
    std::size_t table;  ///< where its table starts
  };

  static constexpr int unit_bits = sizeof(Dividend) == 2 ? 16 : 32;
  static constexpr int cuts_per_unit = (unit_bits + FieldBits - 1) / FieldBits;
  static constexpr auto cuts = [] {
    std::array<Cut, 8 * sizeof(Dividend) / unit_bits * cuts_per_unit> result = {};
    int shift = 0;
    std::size_t table = 0;
    for (Cut& cut : result) {
      const int bits_left = unit_bits - shift % unit_bits;
      const int bits = bits_left < FieldBits ? bits_left : FieldBits;
      cut = {shift, std::size_t{1} << bits, table};
      shift += bits;
      table += cut.values;
    }
    return result;
  }();

  Word look_up(Dividend value, const Cut& cut) const {
    return tables_[cut.table + (value >> cut.shift & (cut.values - 1))];
  }

  std::uint64_t p_;
  std::vector<Word> tables_;
};

/// The unsigned type that holds a product of two words plus a third.
template <class Word>
using DoubleWord =
    std::conditional_t<sizeof(Word) == 1, std::uint16_t,
                       std::conditional_t<sizeof(Word) == 2, std::uint32_t, std::uint64_t>>;

/// out[i] = values[i] mod p for i below `size`. The arrays must not overlap.
template <class Reducer, class Dividend, class Word>
void reduce(const Reducer& reducer, const Dividend* values, Word* __restrict out,
            std::size_t size) {
  for (std::size_t i = 0; i < size; ++i) {
    out[i] = reducer(values[i]);
  }
}

/// y[i] = (a x[i] + y[i]) mod p for i below `size`, with a reducer of DoubleWord<Word>. The arrays
/// must not overlap.
template <class Reducer, class Word>
void axpy(const Reducer& reducer, Word a, const Word* x, Word* __restrict y, std::size_t size) {
  for (std::size_t i = 0; i < size; ++i) {
    y[i] = reducer(static_cast<DoubleWord<Word>>(DoubleWord<Word>{a} * x[i] + y[i]));
  }
}

}  // namespace residua::modp::paper
