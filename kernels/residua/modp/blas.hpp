#pragma once

#include <type_traits>

#include "residua/core/context.hpp"
#include "residua/core/matrix.hpp"
#include "residua/modp/detail/operations.hpp"
#include "residua/modp/field.hpp"

/// Basic linear algebra on residues, after Hyodo, Murao and Saito, section 5.
///
/// The last operand receives the result. It may overlap the others in any way, so an operation
/// works in place when it is given one view twice. Any stride is allowed; stride 1 is the fast
/// case. Entries and scalars must be residues; that is not checked. Each function throws
/// InvalidInput if the shapes do not fit.
namespace residua::modp {

/// out = values mod p, for unsigned values of 16, 32 or 64 bits and at least the width of a Word.
/// They need not be residues. A container must be wrapped: `VectorView<const std::uint64_t>(v)`.
template <class Word, class Dividend>
void reduce(const PrimeField<Word>& field, VectorView<const Dividend> values, VectorOut<Word> out) {
  detail::Operations<Word>::reduce(field, detail::as_row(values), detail::as_row(out));
}

/// out = x
template <class Word>
void copy(const PrimeField<Word>& /*field*/, VectorIn<Word> x, VectorOut<Word> out) {
  detail::Operations<Word>::copy(detail::as_row(x), detail::as_row(out));
}

template <class Word>
void copy(const PrimeField<Word>& /*field*/, MatrixIn<Word> x, MatrixOut<Word> out) {
  detail::Operations<Word>::copy(x, out);
}

/// Exchanges x and y. An element that both hold ends up with its value from x.
template <class Word>
void swap(const PrimeField<Word>& /*field*/, VectorOut<Word> x, VectorOut<Word> y) {
  detail::Operations<Word>::swap(detail::as_row(x), detail::as_row(y));
}

template <class Word>
void swap(const PrimeField<Word>& /*field*/, MatrixOut<Word> x, MatrixOut<Word> y) {
  detail::Operations<Word>::swap(x, y);
}

/// out = a x
template <class Word>
void scale(const PrimeField<Word>& field, std::type_identity_t<Word> a, VectorIn<Word> x,
           VectorOut<Word> out) {
  detail::Operations<Word>::scale(field, a, detail::as_row(x), detail::as_row(out));
}

template <class Word>
void scale(const PrimeField<Word>& field, std::type_identity_t<Word> a, MatrixIn<Word> x,
           MatrixOut<Word> out) {
  detail::Operations<Word>::scale(field, a, x, out);
}

/// out = x + y
template <class Word>
void add(const PrimeField<Word>& field, VectorIn<Word> x, VectorIn<Word> y, VectorOut<Word> out) {
  detail::Operations<Word>::add(field, detail::as_row(x), detail::as_row(y), detail::as_row(out));
}

template <class Word>
void add(const PrimeField<Word>& field, MatrixIn<Word> x, MatrixIn<Word> y, MatrixOut<Word> out) {
  detail::Operations<Word>::add(field, x, y, out);
}

/// out = x - y
template <class Word>
void subtract(const PrimeField<Word>& field, VectorIn<Word> x, VectorIn<Word> y,
              VectorOut<Word> out) {
  detail::Operations<Word>::subtract(field, detail::as_row(x), detail::as_row(y),
                                     detail::as_row(out));
}

template <class Word>
void subtract(const PrimeField<Word>& field, MatrixIn<Word> x, MatrixIn<Word> y,
              MatrixOut<Word> out) {
  detail::Operations<Word>::subtract(field, x, y, out);
}

/// out = a x + y
template <class Word>
void axpy(const PrimeField<Word>& field, std::type_identity_t<Word> a, VectorIn<Word> x,
          VectorIn<Word> y, VectorOut<Word> out) {
  if (detail::is_plain_run(x, out) && detail::is_plain_run(y, out)) {
    detail::Operations<Word>::axpy(field, a, x.data(), y.data(), out.data(), out.size());
  } else {
    detail::Operations<Word>::axpy(field, a, detail::as_row(x), detail::as_row(y),
                                   detail::as_row(out));
  }
}

template <class Word>
void axpy(const PrimeField<Word>& field, std::type_identity_t<Word> a, MatrixIn<Word> x,
          MatrixIn<Word> y, MatrixOut<Word> out) {
  detail::Operations<Word>::axpy(field, a, x, y, out);
}

/// The sum of the products of corresponding elements.
template <class Word>
Word dot(const PrimeField<Word>& field, VectorIn<Word> x, VectorIn<Word> y) {
  return detail::Operations<Word>::dot(field, detail::as_row(x), detail::as_row(y));
}

template <class Word>
Word dot(const PrimeField<Word>& field, MatrixIn<Word> x, MatrixIn<Word> y) {
  return detail::Operations<Word>::dot(field, x, y);
}

/// out = a x. For the product of a row vector with a, pass a.transposed().
template <class Word>
void multiply(const PrimeField<Word>& field, MatrixIn<Word> a, VectorIn<Word> x,
              VectorOut<Word> out) {
  detail::Operations<Word>::apply(field, a, detail::as_column(x), detail::as_column(out),
                                  detail::Update::assign);
}

/// out += a x
template <class Word>
void multiply_add(const PrimeField<Word>& field, MatrixIn<Word> a, VectorIn<Word> x,
                  VectorOut<Word> out) {
  detail::Operations<Word>::apply(field, a, detail::as_column(x), detail::as_column(out),
                                  detail::Update::add);
}

/// out = a b
template <class Word>
void multiply(const PrimeField<Word>& field, MatrixIn<Word> a, MatrixIn<Word> b,
              MatrixOut<Word> out, const Context& context = {}) {
  detail::Operations<Word>::multiply(field, a, b, out, detail::Update::assign, context.threads);
}

/// out += a b
template <class Word>
void multiply_add(const PrimeField<Word>& field, MatrixIn<Word> a, MatrixIn<Word> b,
                  MatrixOut<Word> out, const Context& context = {}) {
  detail::Operations<Word>::multiply(field, a, b, out, detail::Update::add, context.threads);
}

}  // namespace residua::modp
