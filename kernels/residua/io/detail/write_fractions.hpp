#pragma once

#include <gmpxx.h>

#include <ostream>

#include "residua/io/matrix_writer.hpp"

namespace residua::io::detail {

/// write_matrix for a caller that knows a divisor of the denominator which holds all that cancels
/// in an entry. The denominator itself is always one, but a shorter one is quicker.
void write_fractions(std::ostream& out, const RationalMatrix& matrix, const mpz_class& cancellable,
                     MatrixFormat format, const Context& context);

}  // namespace residua::io::detail
