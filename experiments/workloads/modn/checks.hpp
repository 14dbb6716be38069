#pragma once

#include "residua/workloads.hpp"

/// The verifiers of matrices modulo any number. Each requires residues of the answer, and tests a
/// product with random vectors, which a wrong one passes with a chance of about 2^-30 at most.
namespace residua::bench {

bool verify_modn_product(const ModnInput& input, const IntegerMatrix& c);
bool verify_modn_inverse(const ModnInput& input, const IntegerMatrix& x);
bool verify_modn_solution(const ModnInput& input, const IntegerMatrix& x);

/// The form must be reduced and of the input's rank, and its rows must span those of the input.
bool verify_modn_echelon_form(const ModnInput& input, const IntegerMatrix& form);

/// The basis must have the normal form, as many vectors as the rank leaves, and be mapped to 0.
bool verify_modn_nullspace(const ModnInput& input, const IntegerMatrix& basis);

}  // namespace residua::bench
