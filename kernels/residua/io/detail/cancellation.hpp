#pragma once

#include <gmpxx.h>

#include <ostream>

#include "residua/io/matrix_writer.hpp"

/// Writing fractions is quicker if it is known beforehand what can cancel in them.
namespace residua::io::detail {

/// A divisor of the denominator of `inverse`, the inverse of `a`, that holds whatever a numerator
/// other than 0 shares with it. It is short for most matrices.
mpz_class cancellable_in_inverse(const RationalMatrix& a, const RationalMatrix& inverse,
                                 const Context& context);

/// write_matrix for a caller that has such a divisor. The denominator itself is always one.
void write_fractions(std::ostream& out, const RationalMatrix& matrix, const mpz_class& cancellable,
                     MatrixFormat format, const Context& context);

}  // namespace residua::io::detail
