#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/charpoly_kernels.hpp"
#include "residua/simd/generic/eigen/lane_arrays.hpp"

namespace residua::simd::generic {

/// CharpolyKernels::from_sequences: the Berlekamp-Massey algorithm for several sequences.
///
/// A recurrence of order L is a polynomial c with c_0 = 1 and sum c_i s_(t-i) = 0 for t >= L.
/// Beside the current one, each sequence keeps the last that failed on it and had to grow. Delayed
/// to fail at the end of the terms, these and the current one are a reduced basis of all
/// recurrences. So the current one is the only one of its order if the others' orders are higher.
template <class Lanes>
class Recurrence {
 public:
  static bool find(const Modulus* primes, const std::uint64_t* terms, std::size_t count,
                   std::size_t length, std::size_t size, std::uint64_t* scratch,
                   std::uint64_t* coefficients) {
    Recurrence state(primes, size, scratch);
    Failure failures[CharpolyKernels::max_sequences];
    for (std::size_t k = 0; k < count; ++k) {
      failures[k] = {Lanes::broadcast(0), scratch + (k + 2) * (size + 1) * width, 0, 0};
      Lanes::store(failures[k].polynomial, Lanes::broadcast(0));
    }
    for (std::size_t t = 0; t < length; ++t) {
      for (std::size_t k = 0; k < count; ++k) {
        if (t >= state.order_ && !state.absorb(terms + k * length * width, t, failures[k])) {
          return false;
        }
      }
    }
    bool unique = state.order_ == size;
    for (std::size_t k = 0; k < count; ++k) {
      unique = unique && length + 1 - failures[k].terms_read + failures[k].order > size;
    }
    for (std::size_t i = 0; i < size; ++i) {
      Arrays::copy(state.current_ + (size - i) * width, coefficients + i * width, 1);
    }
    return unique;
  }

 private:
  using Arrays = LaneArrays<Lanes>;
  using Vector = typename Lanes::Vector;
  static constexpr std::size_t width = Lanes::width;

  /// A recurrence that failed on the last of `terms_read` terms, by 1 / inverse_error.
  struct Failure {
    Vector inverse_error;
    std::uint64_t* polynomial;
    std::size_t order;
    std::size_t terms_read;
  };

  Recurrence(const Modulus* primes, std::size_t size, std::uint64_t* scratch)
      : arrays_(primes), size_(size), current_(scratch), spare_(scratch + (size + 1) * width) {
    for (std::size_t i = 0; i <= size; ++i) {
      Lanes::store(current_ + i * width, Lanes::broadcast(i == 0 ? 1 : 0));
    }
  }

  /// Makes the recurrence hold at term t too. Returns false if the lanes would have to part ways.
  bool absorb(const std::uint64_t* terms, std::size_t t, Failure& failure) {
    const Vector error = arrays_.dot(
        current_, order_ + 1, [&](std::size_t i) { return Lanes::load(terms + (t - i) * width); });
    const unsigned satisfied = Lanes::zero_lanes(error);
    if (satisfied == Arrays::all_lanes) {
      return true;
    }
    const std::size_t delay = t + 1 - failure.terms_read;
    const std::size_t order = delay + failure.order;
    const bool grows = order > order_;
    if (grows) {
      if (satisfied != 0 || order > size_) {
        return false;
      }
      Arrays::copy(current_, spare_, order_ + 1);
    }
    arrays_.subtract_multiple(arrays_.multiply(error, failure.inverse_error), failure.polynomial,
                              current_ + delay * width, failure.order + 1);
    if (grows) {
      std::uint64_t* freed = failure.polynomial;
      failure = {arrays_.invert(error), spare_, order_, t + 1};
      spare_ = freed;
      order_ = order;
    }
    return true;
  }

  Arrays arrays_;
  std::size_t size_;
  std::size_t order_ = 0;
  std::uint64_t* current_;
  std::uint64_t* spare_;
};

}  // namespace residua::simd::generic
