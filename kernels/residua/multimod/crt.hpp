#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <span>

#include "residua/core/context.hpp"
#include "residua/core/view.hpp"
#include "residua/multimod/primes.hpp"

namespace residua::multimod {

/// Chinese remaindering: sets values[j] to an integer that is residues(i, j) modulo fields[i] for
/// every i. With M the product of the primes, its absolute value is below 0.51 M, so an integer of
/// up to M/4 is recovered exactly. Requires at least one prime. Any strides are allowed.
///
/// The set-up is a look-up when `fields` are the first primes in order, and at most 64.
void reconstruct(Primes fields, MatrixView<const std::uint64_t> residues,
                 std::span<mpz_class> values, const Context& context = {});

}  // namespace residua::multimod
