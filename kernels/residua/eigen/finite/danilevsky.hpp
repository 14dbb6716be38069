#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>

#include "residua/core/detail/observe.hpp"
#include "residua/eigen/finite/chain_form.hpp"

namespace residua::detail::finite {

/// Exchanges two vectors of the basis.
template <class T>
void exchange_basis_vectors(Matrix<T>& a, std::size_t first, std::size_t second) {
  std::swap_ranges(&a(first, 0), &a(first, 0) + a.cols(), &a(second, 0));
  for (std::size_t i = 0; i < a.rows(); ++i) {
    std::swap(a(i, first), a(i, second));
  }
}

/// Puts the image of basis vector `next - 1` in the place of basis vector `next`, on which its
/// coordinate must not be 0. The present chain begins at `start`. Needs three rows of scratch.
template <class T>
void extend_chain(const Algebra<T>& algebra, MatrixOut<T> a, std::size_t start, std::size_t next,
                  Matrix<T>& scratch) {
  const std::size_t size = a.rows();
  const std::size_t later = size - next;
  T* const image = &a(next - 1, 0);
  std::ranges::fill(scratch, 0);

  // A vector x gets the coordinates x - x[next] (image - unit vector) / image[next].
  T* const change = &scratch(0, 0);
  const T reciprocal = algebra.inverse(image[next]);
  algebra.axpy(reciprocal, image, change, size);
  change[next] = algebra.subtract(1, reciprocal);
  const MatrixView<T> factors(&scratch(1, 0), later, 1, 1);
  const MatrixView<T> rest = a.block(next, 0, later, size);
  copy_entries<T>(a.block(next, next, later, 1), factors);
  algebra.multiply_subtract(factors, scratch.view().block(0, 0, 1, size), rest);

  // The image of the new vector is image times a, where the rows of this chain only shift.
  const MatrixView<T> product = scratch.view().block(2, 0, 1, size);
  std::copy(image + start, image + next, &product(0, start + 1));
  algebra.multiply_add(a.block(next - 1, 0, 1, start), a.block(0, 0, start, start),
                       product.block(0, 0, 1, start));
  algebra.multiply_add(a.block(next - 1, next, 1, later), rest, product);
  std::copy_n(product.data(), size, &a(next, 0));
  std::fill_n(image, size, 0);
  image[next] = 1;
}

/// A triangular form of a square matrix by Danilevsky's method, which changes the basis one vector
/// at a time. It takes size^3 products in row operations, and next to no set-up.
template <class T>
ChainForm<T> danilevsky_form(const Algebra<T>& algebra, Matrix<T> a, const Context& context) {
  const std::size_t size = a.rows();
  ChainForm<T> form(size);
  Matrix<T> scratch(3, size);
  for (std::size_t next = 1; next <= size; ++next) {
    const std::size_t start = form.start(form.chains());
    std::size_t pivot = next;
    while (pivot < size && a(next - 1, pivot) == 0) {
      ++pivot;
    }
    if (pivot == size) {
      form.add_chain(next - start, &a(next - 1, 0));
      continue;
    }
    if (pivot != next) {
      exchange_basis_vectors(a, next, pivot);
    }
    extend_chain(algebra, a, start, next, scratch);
    report_progress(context, "triangular form", next + 1, size);
  }
  return form;
}

}  // namespace residua::detail::finite
