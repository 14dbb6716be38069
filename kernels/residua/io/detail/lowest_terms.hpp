#pragma once

#include <gmpxx.h>

#include <functional>
#include <span>
#include <string_view>

#include "residua/io/detail/decimal.hpp"

namespace residua::io::detail {

using Numerators = std::span<const mpz_class* const>;

/// Gives `take` each numerator over the positive `denominator`, in lowest terms: "-3/4", "5", "0".
/// Requires that `cancellable` divides the denominator and holds all that cancels.
void in_lowest_terms(Numerators numerators, const mpz_class& denominator,
                     const mpz_class& cancellable, const DecimalConverter& converter,
                     const std::function<void(std::string_view)>& take);

}  // namespace residua::io::detail
