#pragma once

#include <gmpxx.h>

#include <utility>

#include "residua/core/context.hpp"
#include "residua/core/rational_matrix.hpp"

namespace residua::multimod {

/// The parts of a RationalMatrix, free to be rearranged. Functions return them normalised.
struct Fraction {
  IntegerMatrix numerators;
  mpz_class denominator = 1;

  /// Requires a normalised fraction.
  RationalMatrix matrix() && {
    return {std::move(numerators), std::move(denominator), detail::Trusted{}};
  }
};

/// Makes the denominator positive and divides out the factor that all parts have in common.
/// Requires a `multiple` of that factor which divides the denominator.
void normalise(Fraction& x, const mpz_class& multiple, const Context& context);

/// Multiplies a normalised fraction by a positive integer, and leaves it normalised.
void scale(Fraction& x, const mpz_class& factor);

}  // namespace residua::multimod
