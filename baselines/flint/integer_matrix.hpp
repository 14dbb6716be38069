#pragma once

#include "baselines/job.hpp"
#include "residua/core/rational_matrix.hpp"

/// Each job ends by cancelling the factor common to all entries, as every implementation must.
///
/// From size 16 on, fmpz_mat_inv is multimodular with rational reconstruction. That wins where the
/// inverse is short, but on dense random matrices fmpz_mat_solve_fflu is up to three times faster
/// until the size passes 100. So each job comes in two forms: the plain one takes the routine that
/// is faster on random matrices, and the `stock` one always calls fmpz_mat_inv.
namespace residua::baselines::flint {

/// Requires a nonsingular matrix.
Job<RationalMatrix> integer_inverse(const IntegerMatrix& a, const Context& context);
Job<RationalMatrix> stock_integer_inverse(const IntegerMatrix& a, const Context& context);

/// R'(C'AR')^-1 C' from nmod_mat_rref, the inverse and fmpz_mat_mul, for independent columns C and
/// rows R of A. They are found modulo one prime, and the job spends no time on proving the rank.
Job<RationalMatrix> integer_pseudoinverse(const IntegerMatrix& a, const Context& context);
Job<RationalMatrix> stock_integer_pseudoinverse(const IntegerMatrix& a, const Context& context);

}  // namespace residua::baselines::flint
