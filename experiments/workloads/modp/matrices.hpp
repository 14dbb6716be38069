#pragma once

#include <cstddef>
#include <cstdint>

#include "residua/workloads.hpp"

/// What the workloads on matrices modulo a prime share.
namespace residua::bench {

ResidueMatrix random_residue_matrix(std::size_t size, std::uint64_t p, Random& random);

/// Whether all three hold residues, and a b = c. This is Freivalds' test, with enough vectors from
/// the seed that a wrong product passes with a chance below 2^-30.
bool is_product_modulo(std::uint64_t p, const ResidueMatrix& a, const ResidueMatrix& b,
                       const ResidueMatrix& c, std::uint64_t seed);

}  // namespace residua::bench
