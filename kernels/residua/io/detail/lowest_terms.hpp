#pragma once

#include <gmpxx.h>

#include <functional>
#include <span>
#include <string_view>

namespace residua::io::detail {

using Numerators = std::span<const mpz_class* const>;

/// The GCD of the positive `modulus` and the product of the numerators that are not 0. It holds
/// whatever one of them shares with the modulus, and is short for most matrices.
mpz_class shared_part(Numerators numerators, const mpz_class& modulus);

/// Gives `take` each numerator over the positive `denominator`, in lowest terms: "-3/4", "5", "0".
/// Requires that `cancellable` divides the denominator and holds all that cancels.
void in_lowest_terms(Numerators numerators, const mpz_class& denominator,
                     const mpz_class& cancellable,
                     const std::function<void(std::string_view)>& take);

}  // namespace residua::io::detail
