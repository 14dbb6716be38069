#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/simd/charpoly_kernels.hpp"
#include "residua/simd/generic/eigen/lane_dots.hpp"

namespace residua::simd::generic {

/// CharpolyKernels::from_sequences: the Berlekamp-Massey algorithm for several sequences.
///
/// A recurrence of order L is a polynomial c with c_0 != 0 and sum c_i s_(t-i) = 0 for t >= L.
/// Beside the current one, each sequence keeps the last that failed on it and had to grow. Delayed
/// to fail at the end of the terms, these and the current one are a reduced basis of all
/// recurrences. So the current one is the only one of its order if the others' orders are higher.
///
/// The corrections for one term of all sequences are worked out on their errors alone, without
/// division, and then applied as one linear combination.
template <class Sums>
class Recurrence {
 public:
  static bool find(const Modulus* primes, const KrylovTerms& terms, std::uint64_t* scratch,
                   std::uint64_t* coefficients) {
    Recurrence state(primes, terms, scratch);
    for (std::size_t t = 0; t < terms.length; ++t) {
      if (!state.absorb(t)) {
        return false;
      }
    }
    if (!state.is_unique()) {
      return false;
    }
    if (terms.has_feedback) {
      state.apply_feedback();
    }
    state.store_monic(coefficients);
    return true;
  }

 private:
  using Dots = LaneDots<Sums>;
  using Vector = typename Sums::Vector;
  static constexpr std::size_t max_sequences = CharpolyKernels::max_sequences;

  /// A recurrence that failed on the last of `terms_read` terms, with these errors on its own
  /// sequence and the later ones.
  struct Failure {
    Vector errors[max_sequences];
    Vector* polynomial;
    std::size_t order;
    std::size_t terms_read;
  };

  /// Each polynomial has `size` zeros before it, so that a delay only moves a pointer.
  Recurrence(const Modulus* primes, const KrylovTerms& terms, std::uint64_t* scratch)
      : dots_(primes),
        size_(terms.order),
        count_(terms.count),
        length_(terms.length),
        terms_(dots_.to_operands(terms.words, (count_ + (terms.has_feedback ? 1 : 0)) * length_)) {
    const std::size_t room = 2 * size_ + 1;
    __builtin_memset(scratch, 0, (count_ + 2) * room * sizeof(Vector));
    current_ = reinterpret_cast<Vector*>(scratch) + size_;
    current_[0] = Dots::one();
    spare_ = current_ + room;
    for (std::size_t k = 0; k < count_; ++k) {
      failures_[k].polynomial = spare_ + (k + 1) * room;
      failures_[k].errors[k] = Dots::one();
    }
    start_combination();
  }

  /// Makes the recurrence hold at term t too. Returns false if the lanes would have to part ways.
  bool absorb(std::size_t t) {
    Vector errors[max_sequences];
    const auto term = [&](std::size_t k, std::size_t i) { return terms_[k * length_ + t - i]; };
    dots_.dots(count_, current_, order_ + 1, term, errors);
    for (std::size_t k = 0; k < count_ && t >= order_; ++k) {
      if (Dots::is_zero(errors[k])) {
        continue;
      }
      Failure& failure = failures_[k];
      const std::size_t delay = t + 1 - failure.terms_read;
      const std::size_t order = delay + failure.order;
      if (order <= order_) {
        correct(errors, k, failure, delay);
        continue;
      }
      if (Sums::zero_lanes(errors[k]) != 0 || order > size_) {
        return false;
      }
      combine();
      Failure next = {{}, current_, order_, t + 1};
      __builtin_memcpy(next.errors, errors, count_ * sizeof(Vector));
      correct(errors, k, failure, delay);
      current_ = spare_;
      spare_ = failure.polynomial;
      failure = next;
      order_ = order;
    }
    combine();
    return true;
  }

  /// Adds to the combination the multiple of a failure that clears the error on sequence k.
  void correct(Vector* errors, std::size_t k, const Failure& failure, std::size_t delay) {
    const Vector scale = failure.errors[k];
    const Vector factor = dots_.negate(errors[k]);
    for (std::size_t j = k + 1; j < count_; ++j) {
      errors[j] = dots_.two_products(scale, errors[j], factor, failure.errors[j]);
    }
    for (std::size_t j = 0; j < part_count_; ++j) {
      factors_[j] = dots_.multiply(factors_[j], scale);
    }
    factors_[part_count_] = factor;
    parts_[part_count_++] = failure.polynomial - delay;
  }

  void start_combination() {
    factors_[0] = Dots::one();
    parts_[0] = current_;
    part_count_ = 1;
  }

  void combine() {
    if (part_count_ > 1) {
      const auto term = [&](std::size_t i, std::size_t part) { return parts_[part][i]; };
      dots_.dots(order_ + 1, factors_, part_count_, term, current_);
      start_combination();
    }
  }

  bool is_unique() const {
    bool unique = order_ == size_;
    for (std::size_t k = 0; k < count_; ++k) {
      unique = unique && length_ + 1 - failures_[k].terms_read + failures_[k].order > size_;
    }
    return unique;
  }

  /// det(x - b - v w) = det(x - b) (1 - sum of w b^k v / x^(k+1))
  void apply_feedback() {
    constexpr std::size_t block = 8;
    for (std::size_t first = 1; first <= size_; first += block) {
      const std::size_t rows = first + block <= size_ ? block : size_ + 1 - first;
      const Vector* latest = current_ + first - 1;
      const auto term = [&](std::size_t i, std::size_t k) { return *(latest + i - k); };
      dots_.dots(rows, terms_ + count_ * length_, first + rows - 1, term, spare_ + first);
    }
    for (std::size_t i = 1; i <= size_; ++i) {
      current_[i] = dots_.multiply(spare_[i], dots_.negate(Dots::one()), current_[i]);
    }
  }

  void store_monic(std::uint64_t* coefficients) const {
    const Vector inverse = dots_.invert(current_[0]);
    for (std::size_t i = 0; i < size_; ++i) {
      dots_.store(coefficients + i * Sums::width, dots_.multiply(current_[size_ - i], inverse));
    }
  }

  Dots dots_;
  Failure failures_[max_sequences] = {};
  /// The recurrence is this combination, which combine() writes to `current_`.
  Vector factors_[max_sequences + 1];
  const Vector* parts_[max_sequences + 1];
  std::size_t part_count_ = 0;
  std::size_t size_;
  std::size_t count_;
  std::size_t length_;
  const Vector* terms_;
  std::size_t order_ = 0;
  Vector* current_;
  Vector* spare_;
};

}  // namespace residua::simd::generic
