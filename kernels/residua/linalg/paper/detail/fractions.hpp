#pragma once

#include <gmpxx.h>

#include "residua/core/context.hpp"
#include "residua/core/rational_matrix.hpp"

/// The two last steps, which both end in fractions in lowest terms.
namespace residua::paper::detail {

/// How a fraction is brought to lowest terms.
enum class Gcd {
  euclid,  ///< one quotient at a time, like farey_fractions
  gmp,     ///< by mpz_gcd, which takes a word of quotients at a time, or more
};

/// Divides each entry, in the phase "division". Requires a denominator that is not 0.
Matrix<mpq_class> divide_entries(IntegerMatrix numerators, const mpz_class& denominator, Gcd gcd,
                                 const Context& context = {});

/// For each residue, from 0 to modulus - 1, the fraction of this order that it stands for, by the
/// extended Euclidean algorithm (Theorem 3), in the phase "euclid". Requires that there is one,
/// and that the modulus is at least farey_modulus(order).
Matrix<mpq_class> farey_fractions(const IntegerMatrix& residues, const mpz_class& modulus,
                                  const mpz_class& order, const Context& context = {});

}  // namespace residua::paper::detail
