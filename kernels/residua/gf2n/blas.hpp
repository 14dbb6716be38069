#pragma once

#include <type_traits>

#include "residua/core/context.hpp"
#include "residua/core/matrix.hpp"
#include "residua/gf2n/field.hpp"

/// Row operations and products over GF(2^n).
///
/// The last operand receives the result. It may overlap the others in any way, so an operation
/// works in place when it is given one view twice. Any stride is allowed; stride 1 is the fast
/// case. Entries and scalars must be elements; that is not checked. Each function throws
/// InvalidInput if the shapes do not fit.
namespace residua::gf2n {

/// out = a x
template <class Word>
void scale(const BinaryField<Word>& field, std::type_identity_t<Word> a, VectorIn<Word> x,
           VectorOut<Word> out);

/// out = a x + y
template <class Word>
void axpy(const BinaryField<Word>& field, std::type_identity_t<Word> a, VectorIn<Word> x,
          VectorIn<Word> y, VectorOut<Word> out);

/// out = a b
template <class Word>
void multiply(const BinaryField<Word>& field, MatrixIn<Word> a, MatrixIn<Word> b,
              MatrixOut<Word> out, const Context& context = {});

/// out += a b
template <class Word>
void multiply_add(const BinaryField<Word>& field, MatrixIn<Word> a, MatrixIn<Word> b,
                  MatrixOut<Word> out, const Context& context = {});

}  // namespace residua::gf2n
