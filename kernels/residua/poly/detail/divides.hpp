#pragma once

#include "residua/core/context.hpp"
#include "residua/core/polynomial.hpp"
#include "residua/poly/detail/cached_polynomial.hpp"

/// Whether g divides u in Z[x]. Each requires a primitive g with 0 < deg g <= deg u, and its
/// answer is proven.
namespace residua::detail {

/// Tries a proof in machine words, and then chooses the faster of the two below.
bool divides(const CachedPolynomial& g, const CachedPolynomial& u, const Context& context);

/// By long division over Z.
bool divides_by_long_division(const IntegerPolynomial& g, const IntegerPolynomial& u);

/// By long division modulo primes. A remainder modulo one of them says no. Otherwise the quotients
/// combine to a q with g q = u modulo their product. Further primes check that equation, until
/// their product exceeds both sides.
bool divides_by_images(const CachedPolynomial& g, const CachedPolynomial& u,
                       const Context& context);

}  // namespace residua::detail
