#pragma once

#include <cstddef>

#include "residua/workloads.hpp"

namespace residua::bench {

/// Random polynomials of the two degrees whose GCD has exactly `gcd_degree`, which must exceed
/// neither. No GCD is computed: their cofactors are coprime by construction.
ModpGcdInput random_modp_gcd_input(const WordModulus& modulus, std::size_t degree,
                                   std::size_t other_degree, std::size_t gcd_degree,
                                   Random& random);

}  // namespace residua::bench
