#pragma once

#include "residua/core/matrix.hpp"
#include "residua/modp/field.hpp"

/// Each of these takes words of 8, 16 or 32 bits, and throws InvalidInput if the shapes do not fit.
namespace residua::modp::paper {

/// The sum of the products, reduced only when one more could overflow it. Section 3.3.
template <class Word>
Word delayed_dot(const PrimeField<Word>& field, VectorIn<Word> x, VectorIn<Word> y);

/// a b, each entry by a delayed inner product.
template <class Word>
Matrix<Word> inner_product_multiply(const PrimeField<Word>& field, MatrixIn<Word> a,
                                    MatrixIn<Word> b);

/// a b by the algorithm of Strassen and Winograd, with inner products for small blocks.
template <class Word>
Matrix<Word> strassen_winograd_multiply(const PrimeField<Word>& field, MatrixIn<Word> a,
                                        MatrixIn<Word> b);

}  // namespace residua::modp::paper
