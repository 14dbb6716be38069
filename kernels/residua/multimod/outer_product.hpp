#pragma once

#include <gmpxx.h>

#include <span>

#include "residua/core/context.hpp"
#include "residua/core/view.hpp"

namespace residua::multimod {

/// Replaces values(i, j) by an integer that is factor * values(i, j) + column[i] * row[j] modulo
/// the positive `modulus`, and below 0.51 times that in magnitude. `value_bits` bounds the length
/// of the values.
///
/// The Fourier transforms of column and row serve all entries, so the time for one is little more
/// than proportional to its length.
void add_outer_product(MatrixView<mpz_class> values, std::size_t value_bits,
                       const mpz_class& factor, std::span<const mpz_class> column,
                       std::span<const mpz_class> row, const mpz_class& modulus,
                       const Context& context);

}  // namespace residua::multimod
