#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/generic/eigen/lane_arrays.hpp"

namespace residua::simd::generic {

/// CharpolyKernels::from_matrix: similarity transformations clear the matrix below its
/// subdiagonal, and the characteristic polynomials of its leading blocks then obey a recurrence.
template <class Lanes>
class Hessenberg {
 public:
  static void characteristic_polynomial(const Modulus* primes, std::uint64_t* matrix,
                                        std::size_t size, std::uint64_t* scratch,
                                        std::uint64_t* coefficients) {
    const Hessenberg form(primes, matrix, size);
    for (std::size_t col = 0; col + 2 < size; ++col) {
      if (form.find_pivots(col)) {
        form.clear_column(col, scratch);
      }
    }
    form.expand(scratch, coefficients);
  }

 private:
  using Arrays = LaneArrays<Lanes>;
  using Vector = typename Lanes::Vector;
  using Multiplier = typename Lanes::Multiplier;
  static constexpr std::size_t width = Lanes::width;
  static_assert(sizeof(Multiplier) == 2 * width * sizeof(std::uint64_t));

  Hessenberg(const Modulus* primes, std::uint64_t* matrix, std::size_t size)
      : arrays_(primes), matrix_(matrix), size_(size) {}

  std::uint64_t* at(std::size_t i, std::size_t j) const {
    return matrix_ + (i * size_ + j) * width;
  }

  static void exchange(std::uint64_t& a, std::uint64_t& b) {
    const std::uint64_t kept = a;
    a = b;
    b = kept;
  }

  /// Brings an entry that is not 0 to the subdiagonal, in each lane that has one below the
  /// diagonal. Returns whether any has.
  bool find_pivots(std::size_t col) const {
    bool found = false;
    for (std::size_t lane = 0; lane < width; ++lane) {
      std::size_t row = col + 1;
      while (row < size_ && at(row, col)[lane] == 0) {
        ++row;
      }
      found = found || row < size_;
      if (row == size_ || row == col + 1) {
        continue;
      }
      for (std::size_t j = col; j < size_; ++j) {
        exchange(at(row, j)[lane], at(col + 1, j)[lane]);
      }
      for (std::size_t i = 0; i < size_; ++i) {
        exchange(at(i, row)[lane], at(i, col + 1)[lane]);
      }
    }
    return found;
  }

  /// Subtracts multiples of the pivot row from those below, and adds the same multiples of their
  /// columns to its column, in one pass. The cleared entries are never read, so they stay.
  void clear_column(std::size_t col, std::uint64_t* scratch) const {
    const std::size_t pivot = col + 1;
    const std::size_t below = size_ - pivot - 1;
    const Vector inverse = arrays_.invert(Lanes::load(at(pivot, col)));
    const auto factor = [&](std::size_t row) {
      return arrays_.multiply(Lanes::load(at(row, col)), inverse);
    };
    auto* factors = reinterpret_cast<Multiplier*>(scratch);
    for (std::size_t k = 0; k < below; ++k) {
      factors[k] = arrays_.prepare(factor(pivot + 1 + k));
    }
    // From the bottom up, so that the pivot row changes only after its last use.
    for (std::size_t row = size_; row-- > 0;) {
      if (row > pivot) {
        arrays_.subtract_multiple(factor(row), at(pivot, pivot), at(row, pivot), below + 1);
      }
      const Vector sum =
          arrays_.dot(at(row, pivot + 1), below, [&](std::size_t k) { return factors[k]; });
      Lanes::store(at(row, pivot), arrays_.add(Lanes::load(at(row, pivot)), sum));
    }
  }

  /// The polynomial p_(k+1) of the leading k + 1 rows is x p_k, less p_i times entry (i, k) times
  /// the subdiagonal entries of rows i + 1 to k, for each i <= k. Row k has room for p_k, without
  /// its leading 1, before the diagonal.
  void expand(std::uint64_t* subdiagonal, std::uint64_t* coefficients) const {
    for (std::size_t i = 1; i < size_; ++i) {
      Arrays::copy(at(i, i - 1), subdiagonal + i * width, 1);
    }
    for (std::size_t k = 0; k < size_; ++k) {
      std::uint64_t* next = k + 1 < size_ ? at(k + 1, 0) : coefficients;
      Lanes::store(next, Lanes::broadcast(0));
      Arrays::copy(at(k, 0), next + width, k);
      Vector chain = Lanes::broadcast(1);
      for (std::size_t i = k; Lanes::zero_lanes(chain) != Arrays::all_lanes; --i) {
        const Vector factor = arrays_.multiply(Lanes::load(at(i, k)), chain);
        arrays_.subtract_multiple(factor, at(i, 0), next, i);
        Lanes::store(next + i * width, arrays_.subtract(Lanes::load(next + i * width), factor));
        if (i == 0) {
          break;
        }
        chain = arrays_.multiply(chain, Lanes::load(subdiagonal + i * width));
      }
    }
  }

  Arrays arrays_;
  std::uint64_t* matrix_;
  std::size_t size_;
};

}  // namespace residua::simd::generic
