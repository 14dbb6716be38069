#pragma once

#include <gmpxx.h>

#include <string>
#include <string_view>

#include "residua/core/error.hpp"

namespace residua::modn::detail {

/// The number in decimal, or only its two ends and its length if it would fill a line.
std::string abbreviated(const mpz_class& number);

/// The refusal of an operation such as "the rank" for a composite modulus.
InvalidInput needs_prime(std::string_view operation, const mpz_class& modulus);

}  // namespace residua::modn::detail
