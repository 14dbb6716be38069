#pragma once

#include "residua/workloads/ffpoly.hpp"

namespace residua::bench::fflas {

/// The fastest variant of FFPACK::CharPoly in a trial. It destroys its input, so the copy is timed.
Job<FieldCoefficients> modp_charpoly(const ModpSquareInput& input, const Context& context);

/// The minimal polynomial of one random vector, which may be a proper divisor of the matrix's.
/// Throws Unsupported for primes so small that this is common.
Job<FieldCoefficients> modp_minpoly(const ModpSquareInput& input, const Context& context);

}  // namespace residua::bench::fflas
