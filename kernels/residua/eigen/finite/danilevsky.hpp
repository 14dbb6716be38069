#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>

#include "residua/core/detail/observe.hpp"
#include "residua/eigen/finite/chain_form.hpp"

namespace residua::detail::finite {

/// Danilevsky's method for a triangular form, which changes the basis one vector at a time. It
/// takes size^3 products in row operations, fewer where it meets zeros, and next to no set-up.
template <class T>
class Danilevsky {
 public:
  /// Requires a square matrix. A chain starts at the next vector of the basis. With `randomises`,
  /// chains start at random vectors once a tail has reached into an earlier chain.
  Danilevsky(const Algebra<T>& algebra, MatrixIn<T> a, bool randomises)
      : algebra_(algebra),
        size_(a.rows()),
        randomises_(randomises),
        storage_(size_ + scratch_rows, size_),
        a_(storage_.view().block(0, 0, size_, size_)),
        scratch_(storage_.view().block(size_, 0, scratch_rows, size_)),
        form_(size_),
        sample_(algebra) {
    copy_entries<T>(a, a_);
  }
  Danilevsky(const Danilevsky&) = delete;
  Danilevsky& operator=(const Danilevsky&) = delete;

  ChainForm<T> run(const Context& context) && {
    bool is_coupled = false;
    for (std::size_t next = 1; next <= size_; ++next) {
      const T* const image = &a_(next - 1, 0);
      const std::size_t pivot = std::find_if(image + next, image + size_, is_nonzero) - image;
      if (pivot < size_) {
        exchange(next, pivot);
        extend_chain(next);
      } else {
        is_coupled = is_coupled || std::any_of(image, image + start(), is_nonzero);
        form_.add_chain(next - start(), image);
        if (randomises_ && is_coupled && next + 1 < size_) {
          randomise_start();
        }
      }
      report_progress(context, "triangular form", next, size_);
    }
    return std::move(form_);
  }

 private:
  static constexpr std::size_t scratch_rows = 3;
  static constexpr auto is_nonzero = [](const T& a) { return a != 0; };

  /// That of the chain that grows.
  std::size_t start() const { return form_.start(form_.chains()); }

  MatrixView<T> rows_from(std::size_t first) { return a_.block(first, 0, size_ - first, size_); }

  void exchange(std::size_t first, std::size_t second) {
    if (first == second) {
      return;
    }
    std::swap_ranges(&a_(first, 0), &a_(first, 0) + size_, &a_(second, 0));
    for (std::size_t i = first - 1; i < size_; ++i) {
      std::swap(a_(i, first), a_(i, second));
    }
  }

  /// Subtracts x[k] times the first row of scratch from each row x from k on.
  void change_coordinates(std::size_t k) {
    const MatrixView<T> factors(&scratch_(1, 0), size_ - k, 1, 1);
    copy_entries<T>(a_.block(k, k, size_ - k, 1), factors);
    algebra_.multiply_subtract(factors, scratch_.block(0, 0, 1, size_), rows_from(k));
  }

  /// Puts the image of basis vector `next - 1` in the place of basis vector `next`, on which its
  /// coordinate must not be 0.
  void extend_chain(std::size_t next) {
    T* const image = &a_(next - 1, 0);
    std::fill_n(scratch_.data(), scratch_rows * size_, 0);
    const T reciprocal = algebra_.inverse(image[next]);
    algebra_.axpy(reciprocal, image, scratch_.data(), size_);
    scratch_(0, next) = algebra_.subtract(1, reciprocal);
    change_coordinates(next);

    // The image of the new vector is image times a, where the rows of this chain only shift.
    const MatrixView<T> product = scratch_.block(2, 0, 1, size_);
    std::copy(image + start(), image + next, &product(0, start() + 1));
    algebra_.multiply_add(a_.block(next - 1, 0, 1, start()), a_.block(0, 0, start(), start()),
                          product.block(0, 0, 1, start()));
    algebra_.multiply_add(a_.block(next - 1, next, 1, size_ - next), rows_from(next), product);
    std::copy_n(product.data(), size_, &a_(next, 0));
    std::fill_n(image, size_, 0);
    image[next] = 1;
  }

  /// Adds a random combination of the later basis vectors to the first of a new chain.
  void randomise_start() {
    const std::size_t first = start();
    for (std::size_t j = 0; j < size_; ++j) {
      scratch_(0, j) = j > first ? sample_() : T{0};
    }
    change_coordinates(first);
    algebra_.multiply_add(scratch_.block(0, first + 1, 1, size_ - first - 1), rows_from(first + 1),
                          a_.block(first, 0, 1, size_));
  }

  const Algebra<T>& algebra_;
  std::size_t size_;
  bool randomises_;
  Matrix<T> storage_;
  MatrixView<T> a_;
  MatrixView<T> scratch_;
  ChainForm<T> form_;
  Sampler<T> sample_;
};

}  // namespace residua::detail::finite
