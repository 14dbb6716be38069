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
        a_(a),
        form_(size_),
        scratch_(3, size_),
        sample_(algebra) {}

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
  static constexpr auto is_nonzero = [](const T& a) { return a != 0; };

  /// That of the chain that grows.
  std::size_t start() const { return form_.start(form_.chains()); }

  MatrixView<T> rows_from(std::size_t first) {
    return a_.view().block(first, 0, size_ - first, size_);
  }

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
    copy_entries<T>(a_.view().block(k, k, size_ - k, 1), factors);
    algebra_.multiply_subtract(factors, scratch_.view().block(0, 0, 1, size_), rows_from(k));
  }

  /// Puts the image of basis vector `next - 1` in the place of basis vector `next`, on which its
  /// coordinate must not be 0.
  void extend_chain(std::size_t next) {
    const MatrixView<T> a = a_;
    T* const image = &a(next - 1, 0);
    std::ranges::fill(scratch_, 0);
    const T reciprocal = algebra_.inverse(image[next]);
    algebra_.axpy(reciprocal, image, scratch_.data(), size_);
    scratch_(0, next) = algebra_.subtract(1, reciprocal);
    change_coordinates(next);

    // The image of the new vector is image times a, where the rows of this chain only shift.
    const MatrixView<T> product = scratch_.view().block(2, 0, 1, size_);
    std::copy(image + start(), image + next, &product(0, start() + 1));
    algebra_.multiply_add(a.block(next - 1, 0, 1, start()), a.block(0, 0, start(), start()),
                          product.block(0, 0, 1, start()));
    algebra_.multiply_add(a.block(next - 1, next, 1, size_ - next), rows_from(next), product);
    std::copy_n(product.data(), size_, &a(next, 0));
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
    algebra_.multiply_add(scratch_.view().block(0, first + 1, 1, size_ - first - 1),
                          rows_from(first + 1), a_.view().block(first, 0, 1, size_));
  }

  const Algebra<T>& algebra_;
  std::size_t size_;
  bool randomises_;
  Matrix<T> a_;
  ChainForm<T> form_;
  Matrix<T> scratch_;
  Sampler<T> sample_;
};

}  // namespace residua::detail::finite
