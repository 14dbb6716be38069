#pragma once

#include "residua/workloads.hpp"

namespace residua::bench::gmp {

LibraryBuild describe_build();

/// Bareiss's fraction-free elimination and back substitution on GMP's integers, with rows and
/// columns spread over the threads. Requires a nonsingular matrix.
Job<RationalMatrix> integer_inverse(const IntegerMatrix& a, const Context& context);

/// A loop of mpz_addmul.
Job<IntegerMatrix> horner(const HornerInput& input, const Context& context);

}  // namespace residua::bench::gmp
