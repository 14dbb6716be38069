#pragma once

#include <gmpxx.h>

#include <span>

#include "residua/core/polynomial.hpp"
#include "residua/eigen/detail/short_matrix.hpp"

namespace residua::detail {

/// Horner's rule in one or two words for each entry. Writes the last rows of horner_sequence, as
/// many as fit to `out`, which must be zeros. Returns false if two words might not be enough.
bool word_horner(const ShortMatrix& a, const IntegerPolynomial& f, std::span<const mpz_class> seed,
                 std::span<mpz_class> out);

}  // namespace residua::detail
