#pragma once

#include "residua/multimod/primes.hpp"
#include "residua/simd/bundle_kernels.hpp"

namespace residua::multimod {

inline constexpr std::size_t bundle_count = 144;

/// The bundles, and then the sequence of prime(). A bundle is a product of four primes of about 13
/// bits that is as close to 2^50 as prime() is. All are coprime, so reduction and Chinese
/// remaindering treat them as primes; but only a unit of such a Field has an inverse.
const Field& bundle_or_prime(std::size_t index);

/// The constants of the group of simd::bundle_lanes bundles that begins with this field, or null if
/// none does.
const simd::BundleGroup* bundle_group(const Field& first);

}  // namespace residua::multimod
