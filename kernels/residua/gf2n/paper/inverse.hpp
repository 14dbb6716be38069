#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "residua/core/view.hpp"
#include "residua/gf2n/detail/scratch.hpp"
#include "residua/gf2n/paper/fractions.hpp"

/// The thesis's matrix inverse, over any field with add, multiply and divide on 32-bit elements.
/// Each method requires square matrices of one size, and returns false if `a` is singular.
namespace residua::gf2n::paper {

/// The k by 2k matrix [a | I], of elements or of fractions, and its elimination. Nothing of it is
/// inlined, so that 31 fields do not each compile it three times.
template <class Element>
class AugmentedMatrix {
 public:
  [[gnu::noinline]] explicit AugmentedMatrix(MatrixIn<std::uint32_t> a)
      : size_(a.rows()), entries_(2 * a.rows() * a.rows()) {
    for (std::size_t i = 0; i < size_; ++i) {
      for (std::size_t j = 0; j < size_; ++j) {
        assign(row(i)[j], a(i, j));
        assign(right(i, j), i == j ? 1 : 0);
      }
    }
  }

  Element& right(std::size_t i, std::size_t j) { return row(i)[size_ + j]; }

  /// Gauss-Jordan elimination as in appendix B, where every step covers all 2k columns and each
  /// entry of a pivot row has a division of its own. With `by_reciprocal`, which is not in the
  /// thesis, the row is multiplied by the inverse of the pivot instead. It leaves [I | 1/a].
  template <class Field>
  [[gnu::noinline]] bool eliminate(const Field& field, bool by_reciprocal = false) {
    const std::size_t width = 2 * size_;
    for (std::size_t k = 0; k < size_; ++k) {
      if (is_zero(row(k)[k]) && !raise_pivot(k)) {
        return false;
      }
      Element* const pivot_row = row(k);
      const Element pivot = pivot_row[k];
      if (by_reciprocal) {
        Element one;
        assign(one, 1);
        const Element reciprocal = field.divide(one, pivot);
        for (std::size_t j = 0; j < width; ++j) {
          pivot_row[j] = field.multiply(pivot_row[j], reciprocal);
        }
      } else {
        for (std::size_t j = 0; j < width; ++j) {
          pivot_row[j] = field.divide(pivot_row[j], pivot);
        }
      }
      for (std::size_t i = 0; i < size_; ++i) {
        if (i == k) {
          continue;
        }
        Element* const target = row(i);
        const Element factor = target[k];
        for (std::size_t j = 0; j < width; ++j) {
          target[j] = field.add(target[j], field.multiply(pivot_row[j], factor));
        }
      }
    }
    return true;
  }

 private:
  Element* row(std::size_t i) { return entries_.data() + i * 2 * size_; }

  /// Swaps row k with the first one below that has a pivot, if there is any.
  [[gnu::noinline]] bool raise_pivot(std::size_t k) {
    for (std::size_t source = k + 1; source < size_; ++source) {
      if (!is_zero(row(source)[k])) {
        std::swap_ranges(row(k), row(k + 1), row(source));
        return true;
      }
    }
    return false;
  }

  std::size_t size_;
  detail::Scratch<Element> entries_;
};

/// Appendix B.1: 2k^2 divisions, or k by reciprocals.
template <class Field>
bool invert_plainly(const Field& field, MatrixIn<std::uint32_t> a, MatrixOut<std::uint32_t> out,
                    bool by_reciprocal) {
  AugmentedMatrix<std::uint32_t> work(a);
  if (!work.eliminate(field, by_reciprocal)) {
    return false;
  }
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.rows(); ++j) {
      out(i, j) = work.right(i, j);
    }
  }
  return true;
}

/// Appendix B.2: fractions, and at the end one division for each of the k^2 entries.
template <class Field>
bool invert_by_fractions(const Field& field, MatrixIn<std::uint32_t> a,
                         MatrixOut<std::uint32_t> out) {
  AugmentedMatrix<Fraction> work(a);
  if (!work.eliminate(Fractions<Field>{field})) {
    return false;
  }
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.rows(); ++j) {
      out(i, j) = field.divide(work.right(i, j).numerator, work.right(i, j).denominator);
    }
  }
  return true;
}

/// Fractions with the single division that equation 4.2 charges: the product of all denominators
/// is inverted, and unwound by four multiplications an entry (Montgomery's batch inversion).
template <class Field>
bool invert_by_batch(const Field& field, MatrixIn<std::uint32_t> a, MatrixOut<std::uint32_t> out) {
  AugmentedMatrix<Fraction> work(a);
  if (!work.eliminate(Fractions<Field>{field})) {
    return false;
  }
  std::uint32_t product = 1;
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.rows(); ++j) {
      out(i, j) = field.multiply(work.right(i, j).numerator, product);
      product = field.multiply(product, work.right(i, j).denominator);
    }
  }
  std::uint32_t reciprocal = field.divide(1, product);
  for (std::size_t i = a.rows(); i-- > 0;) {
    for (std::size_t j = a.rows(); j-- > 0;) {
      out(i, j) = field.multiply(out(i, j), reciprocal);
      reciprocal = field.multiply(reciprocal, work.right(i, j).denominator);
    }
  }
  return true;
}

}  // namespace residua::gf2n::paper
