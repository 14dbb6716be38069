#pragma once

#include <gmpxx.h>

#include <cstddef>

#include "residua/bench.hpp"
#include "residua/core/rational_matrix.hpp"

/// Long random integers that depend on the seed alone, not on the machine or on GMP's version.
namespace residua::bench {

mpz_class power_of_ten(std::size_t exponent);

/// Uniform from 0 to bound - 1. Requires bound > 0.
mpz_class random_below(Random& random, const mpz_class& bound);

/// Uniform from 0 to 10^digits - 1.
mpz_class random_integer(Random& random, std::size_t digits);

/// Uniform from -(10^digits - 1) to 10^digits - 1.
mpz_class random_signed_integer(Random& random, std::size_t digits);

/// Entries as from random_integer.
IntegerMatrix random_matrix(Random& random, std::size_t rows, std::size_t cols, std::size_t digits);

}  // namespace residua::bench
