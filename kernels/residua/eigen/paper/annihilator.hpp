#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "residua/eigen/detail/factor.hpp"
#include "residua/eigen/detail/horner_step.hpp"

/// Annihilating polynomials of unit vectors. Tajima, Ohara and Terui, section 2.
namespace residua::paper {

/// All irreducible factors of a characteristic polynomial.
using Factors = std::span<const detail::Factor>;

/// A divisor of the characteristic polynomial, as the exponent of each factor.
using Exponents = std::vector<std::size_t>;

/// That divisor, at a, times x.
detail::IntegerVector apply_divisor(const IntegerMatrix& a, Factors factors,
                                    const Exponents& exponents, detail::IntegerVector x);

/// The pseudo annihilating polynomial of each unit vector e_j (equation 3): each exponent is
/// lowered for as long as probe * polynomial(a) * e_j stays 0. It divides the minimal annihilating
/// polynomial, and equals it for most row vectors `probe`.
std::vector<Exponents> pseudo_annihilators(const IntegerMatrix& a, Factors factors,
                                           const detail::IntegerVector& probe);

/// Raises the exponents of a candidate just enough to annihilate its vector, of which it has left
/// `residual`.
void raise_exponents(const IntegerMatrix& a, Factors factors, const detail::IntegerVector& residual,
                     Exponents& candidate);

}  // namespace residua::paper
