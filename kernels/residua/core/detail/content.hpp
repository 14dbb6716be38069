#pragma once

#include <gmpxx.h>

#include <span>

namespace residua::detail {

/// The non-negative GCD of `first` and all of `values`; 0 only if all are 0.
mpz_class content(std::span<const mpz_class> values, const mpz_class& first = 0);

/// Divides each value by `divisor`, which must divide it and must not be one of them.
void divide_exactly(std::span<mpz_class> values, const mpz_class& divisor);

}  // namespace residua::detail
