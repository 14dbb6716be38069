#pragma once

#include <gmpxx.h>

#include <span>
#include <string>
#include <vector>

namespace residua::io::detail {

/// Each numerator over the positive `denominator`, in lowest terms: "-3/4", "5", "0". It takes one
/// GCD of the denominator's length for all of them.
std::vector<std::string> in_lowest_terms(std::span<const mpz_class* const> numerators,
                                         const mpz_class& denominator);

}  // namespace residua::io::detail
