#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <cstdint>
#include <span>

#include "residua/core/view.hpp"
#include "residua/multimod/primes.hpp"

namespace residua::multimod {

/// The residue of an integer of either sign.
std::uint64_t reduce(const mpz_class& value, const Field& field);

/// residues(i, j) = values[j] modulo fields[i]. Any strides are allowed; for the primes of one
/// value side by side, as vector lanes want them, pass a transposed view. Eight primes cost little
/// more than one.
void reduce(std::span<const mpz_class> values, Primes fields, MatrixView<std::uint64_t> residues);

/// The same for natural numbers below 2^bits, of which each row of `values` has the limbs.
void reduce(MatrixView<const mp_limb_t> values, std::size_t bits, Primes fields,
            MatrixView<std::uint64_t> residues);

}  // namespace residua::multimod
