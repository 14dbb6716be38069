#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/modulus.hpp"

namespace residua::simd::generic {

/// Dot products of arrays in which each element has a residue for each of Sums::width primes.
///
/// `Sums` is a level's Lanes50, with a Sum that takes eight products before it is reduced. Its
/// operands and results are in a form of the level's choice; see portable/charpoly.cpp.
template <class Sums>
class LaneDots {
 public:
  using Vector = typename Sums::Vector;
  static constexpr std::size_t width = Sums::width;
  static constexpr unsigned all_lanes = (1U << width) - 1;

  explicit LaneDots(const Modulus* primes) : moduli_(Sums::sum_moduli(primes)), primes_(primes) {}

  static Vector zero() { return Sums::broadcast(0); }
  static Vector one() { return Sums::broadcast(1); }
  static bool is_zero(Vector value) { return Sums::zero_lanes(value) == all_lanes; }

  /// Turns residues into operands, in place.
  Vector* to_operands(std::uint64_t* words, std::size_t count) const {
    auto* operands = reinterpret_cast<Vector*>(words);
    for (std::size_t i = 0; i < count; ++i) {
      operands[i] = Sums::to_operand(Sums::load(words + i * width), moduli_);
    }
    return operands;
  }
  void store(std::uint64_t* words, Vector value) const {
    Sums::store(words, Sums::to_residue(value, moduli_));
  }

  Vector negate(Vector value) const { return Sums::negate(value, moduli_); }

  /// a b + addend
  Vector multiply(Vector a, Vector b, Vector addend = zero()) const {
    return Sums::reduce(Sums::add_product(Sums::empty_sum(), a, b), addend, moduli_);
  }

  /// a b + c d
  Vector two_products(Vector a, Vector b, Vector c, Vector d) const {
    const auto sum = Sums::add_product(Sums::add_product(Sums::empty_sum(), a, b), c, d);
    return Sums::reduce(sum, zero(), moduli_);
  }

  /// value^(p-2), which is 1/value, and 0 for 0.
  Vector invert(Vector value) const {
    std::uint64_t in_all_lanes = ~std::uint64_t{0};
    for (std::size_t lane = 0; lane < width; ++lane) {
      in_all_lanes &= primes_[lane].p - 2;
    }
    Vector result = one();
    for (int bit = 0; bit < tuned_prime_bits; ++bit) {
      const bool everywhere = (in_all_lanes >> bit & 1) != 0;
      result = Sums::product(result, everywhere ? value : power_by_bit(value, bit), moduli_);
      value = Sums::product(value, value, moduli_);
    }
    return result;
  }

  /// For each i below `rows`, out[i] = first(i) + the sum of entry(i, j) factors[j] for j below
  /// `count`. Row i may read out[i].
  template <class First, class Entry>
  void dots(std::size_t rows, const Vector* factors, std::size_t count, First first, Entry entry,
            Vector* out) const {
    std::size_t row = 0;
    for (; row + 4 <= rows; row += 4) {
      dot_block<4>(row, factors, count, first, entry, out);
    }
    for (; row + 2 <= rows; row += 2) {
      dot_block<2>(row, factors, count, first, entry, out);
    }
    if (row < rows) {
      dot_block<1>(row, factors, count, first, entry, out);
    }
  }

  /// The same, starting from 0.
  template <class Entry>
  void dots(std::size_t rows, const Vector* factors, std::size_t count, Entry entry,
            Vector* out) const {
    const auto nothing = [](std::size_t /*row*/) { return zero(); };
    dots(rows, factors, count, nothing, entry, out);
  }

 private:
  static constexpr std::size_t delayed_terms = 8;

  template <std::size_t Rows, class First, class Entry>
  [[gnu::always_inline]] void dot_block(std::size_t row, const Vector* factors, std::size_t count,
                                        First first, Entry entry, Vector* out) const {
    Vector totals[Rows];
    for (std::size_t i = 0; i < Rows; ++i) {
      totals[i] = first(row + i);
    }
    for (std::size_t j = 0; j < count;) {
      typename Sums::Sum sums[Rows];
      for (std::size_t i = 0; i < Rows; ++i) {
        sums[i] = Sums::empty_sum();
      }
      for (const std::size_t end = j + delayed_terms < count ? j + delayed_terms : count; j < end;
           ++j) {
        for (std::size_t i = 0; i < Rows; ++i) {
          sums[i] = Sums::add_product(sums[i], entry(row + i, j), factors[j]);
        }
      }
      for (std::size_t i = 0; i < Rows; ++i) {
        totals[i] = Sums::reduce(sums[i], totals[i], moduli_);
      }
    }
    for (std::size_t i = 0; i < Rows; ++i) {
      out[row + i] = totals[i];
    }
  }

  /// The value in the lanes where p - 2 has this bit, and 1 in the others.
  Vector power_by_bit(Vector value, int bit) const {
    std::uint64_t set[width];
    std::uint64_t clear[width];
    for (std::size_t lane = 0; lane < width; ++lane) {
      set[lane] = (primes_[lane].p - 2) >> bit & 1;
      clear[lane] = 1 - set[lane];
    }
    return multiply(value, Sums::load(set), Sums::load(clear));
  }

  typename Sums::SumModuli moduli_;
  const Modulus* primes_;
};

}  // namespace residua::simd::generic
