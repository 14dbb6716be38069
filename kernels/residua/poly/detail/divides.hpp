#pragma once

#include "residua/core/context.hpp"
#include "residua/core/polynomial.hpp"

/// Whether g divides u in Z[x]. Each requires a primitive g with 0 < deg g <= deg u, and its
/// answer is proven.
namespace residua::detail {

/// Chooses the faster of the two below.
bool divides(const IntegerPolynomial& g, const IntegerPolynomial& u, const Context& context);

/// By long division over Z.
bool divides_by_long_division(const IntegerPolynomial& g, const IntegerPolynomial& u);

/// By long division modulo primes. A remainder modulo one of them says no. Otherwise the quotients
/// combine to a q with g q = u modulo their product, and so over Z once that exceeds both sides.
bool divides_by_images(const IntegerPolynomial& g, const IntegerPolynomial& u,
                       const Context& context);

}  // namespace residua::detail
