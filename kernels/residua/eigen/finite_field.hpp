#pragma once

#include "residua/core/context.hpp"
#include "residua/core/matrix.hpp"
#include "residua/core/polynomial.hpp"
#include "residua/core/rational_matrix.hpp"
#include "residua/gf2n/field.hpp"
#include "residua/modn/ring.hpp"
#include "residua/modp/field.hpp"

/// The characteristic and the minimal polynomial of a matrix over a finite field, which may have
/// fewer elements than the matrix has rows. Both are monic and proven, and both are 1 for the empty
/// matrix. Each function throws InvalidInput unless the matrix is square.
namespace residua::modp {

/// det(xI - a). Entries must be residues; that is not checked.
template <class Word>
Polynomial<Word> characteristic_polynomial(const PrimeField<Word>& field, MatrixIn<Word> a,
                                           const Context& context = {});

/// The f of least degree with f(a) = 0. Entries must be residues; that is not checked.
template <class Word>
Polynomial<Word> minimal_polynomial(const PrimeField<Word>& field, MatrixIn<Word> a,
                                    const Context& context = {});

}  // namespace residua::modp

namespace residua::gf2n {

/// det(xI - a). Entries must be elements; that is not checked.
template <class Word>
Polynomial<Word> characteristic_polynomial(const BinaryField<Word>& field, MatrixIn<Word> a,
                                           const Context& context = {});

/// The f of least degree with f(a) = 0. Entries must be elements; that is not checked.
template <class Word>
Polynomial<Word> minimal_polynomial(const BinaryField<Word>& field, MatrixIn<Word> a,
                                    const Context& context = {});

}  // namespace residua::gf2n

namespace residua::modn {

/// det(xI - a), with coefficients from 0 to n - 1. Entries may be any integers. Throws InvalidInput
/// unless the modulus is a prime.
IntegerPolynomial characteristic_polynomial(const ResidueRing& ring, const IntegerMatrix& a,
                                            const Context& context = {});

/// The f of least degree with f(a) = 0, on the same terms.
IntegerPolynomial minimal_polynomial(const ResidueRing& ring, const IntegerMatrix& a,
                                     const Context& context = {});

}  // namespace residua::modn
