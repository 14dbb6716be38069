#pragma once

#include <gmpxx.h>

#include <functional>
#include <optional>
#include <vector>

#include "residua/core/context.hpp"
#include "residua/multimod/fraction.hpp"
#include "residua/multimod/images.hpp"

namespace residua::multimod {

/// What two solves show of the only solution X of integer equations S X = B. For some integer
/// vectors b and c, these are the numerators of X b, c'X and c'X b over one positive denominator.
struct Border {
  std::vector<mpz_class> column;
  std::vector<mpz_class> row;
  mpz_class corner;
  mpz_class denominator;
  /// The magnitudes in a row of S, and any entry in that row of B, add up to at most this power
  /// of 2.
  double equation_bits;
};

/// Finds a Border, or nothing if it would be of no use.
using BorderSolver = std::function<std::optional<Border>()>;

/// Recovers X = N / d from its border and a few images of -X, whose denominator is a multiple of
/// the border's.
///
/// By Jacobi's theorem, the 2 by 2 minors of an adjugate are multiples of the determinant. So N is
/// column * row / corner modulo the part m of d that is coprime to the corner, and for most
/// matrices m is nearly all of d. It joins the primes as one large modulus.
///
/// The proof does not rest on that. Since S times the column is 0 modulo m, so are S N and d B.
/// They agree modulo the primes too, and are equal if both are short.
///
/// Returns nothing if the images were given up, if half of the primes would be needed anyway, or if
/// the proof fails. Requires at least one image.
std::optional<Fraction> recover_from_border(const Border& border, Images& images,
                                            const Context& context);

}  // namespace residua::multimod
