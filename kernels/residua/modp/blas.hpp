#pragma once

#include "residua/core/context.hpp"
#include "residua/core/matrix.hpp"
#include "residua/modp/field.hpp"

/// Basic linear algebra on residues, after Hyodo, Murao and Saito, section 5.
///
/// The last operand receives the result. It may overlap the others in any way, so an operation
/// works in place when it is given one view twice. Any stride is allowed; stride 1 is the fast
/// case. Each function throws InvalidInput if the shapes do not fit.
namespace residua::modp {

/// out = values mod p, for unsigned values of 16, 32 or 64 bits and at least the width of a Word.
template <class Word, class Dividend>
void reduce(const PrimeField<Word>& field, VectorView<const Dividend> values, VectorOut<Word> out);

/// out = x
template <class Word>
void copy(const PrimeField<Word>& field, VectorIn<Word> x, VectorOut<Word> out);
template <class Word>
void copy(const PrimeField<Word>& field, MatrixIn<Word> x, MatrixOut<Word> out);

/// Exchanges x and y. An element that both hold ends up with its value from x.
template <class Word>
void swap(const PrimeField<Word>& field, VectorOut<Word> x, VectorOut<Word> y);
template <class Word>
void swap(const PrimeField<Word>& field, MatrixOut<Word> x, MatrixOut<Word> y);

/// out = a x
template <class Word>
void scale(const PrimeField<Word>& field, std::type_identity_t<Word> a, VectorIn<Word> x,
           VectorOut<Word> out);
template <class Word>
void scale(const PrimeField<Word>& field, std::type_identity_t<Word> a, MatrixIn<Word> x,
           MatrixOut<Word> out);

/// out = x + y
template <class Word>
void add(const PrimeField<Word>& field, VectorIn<Word> x, VectorIn<Word> y, VectorOut<Word> out);
template <class Word>
void add(const PrimeField<Word>& field, MatrixIn<Word> x, MatrixIn<Word> y, MatrixOut<Word> out);

/// out = x - y
template <class Word>
void subtract(const PrimeField<Word>& field, VectorIn<Word> x, VectorIn<Word> y,
              VectorOut<Word> out);
template <class Word>
void subtract(const PrimeField<Word>& field, MatrixIn<Word> x, MatrixIn<Word> y,
              MatrixOut<Word> out);

/// out = a x + y
template <class Word>
void axpy(const PrimeField<Word>& field, std::type_identity_t<Word> a, VectorIn<Word> x,
          VectorIn<Word> y, VectorOut<Word> out);
template <class Word>
void axpy(const PrimeField<Word>& field, std::type_identity_t<Word> a, MatrixIn<Word> x,
          MatrixIn<Word> y, MatrixOut<Word> out);

/// The sum of the products of corresponding elements.
template <class Word>
Word dot(const PrimeField<Word>& field, VectorIn<Word> x, VectorIn<Word> y);
template <class Word>
Word dot(const PrimeField<Word>& field, MatrixIn<Word> x, MatrixIn<Word> y);

/// out = a x. For the product of a row vector with a, pass a.transposed().
template <class Word>
void multiply(const PrimeField<Word>& field, MatrixIn<Word> a, VectorIn<Word> x,
              VectorOut<Word> out);

/// out = a b
template <class Word>
void multiply(const PrimeField<Word>& field, MatrixIn<Word> a, MatrixIn<Word> b,
              MatrixOut<Word> out, const Context& context = {});

/// out += a b
template <class Word>
void multiply_add(const PrimeField<Word>& field, MatrixIn<Word> a, MatrixIn<Word> b,
                  MatrixOut<Word> out, const Context& context = {});

}  // namespace residua::modp
