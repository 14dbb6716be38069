#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "residua/modp/field.hpp"

/// Computing with integers through their residues modulo many primes. Internal to the library.
namespace residua::multimod {

using Field = modp::PrimeField<std::uint64_t>;

/// Distinct primes of the sequence that prime() gives, in any order.
using Primes = std::span<const Field>;

/// The primes below 2^50 in falling order, from index 0. Each is found once, so that later calls
/// are a look-up. Safe on several threads; the reference stays valid.
const Field& prime(std::size_t index);

/// A number of primes whose product, whichever they are, exceeds 2^(bits + 2). That is enough to
/// reconstruct integers of absolute value up to 2^bits.
std::size_t primes_for_bits(double bits);

/// Throws InvalidInput if a prime lies further down the sequence than prime() goes.
void require_reachable(Primes fields);

/// The product of the primes.
mpz_class product(Primes fields);

}  // namespace residua::multimod
