#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

/// Numbers as people write them in a config: 1000, 1_000, 1e3, 0x3e8, 10^3, 2^31-1 and 3/2.
namespace residua::bench {

/// Nothing unless the value is a whole number below 2^64. "1.000" is none: it may mean 1000.
std::optional<std::uint64_t> evaluate_integer(std::string_view text);

std::optional<double> evaluate_number(std::string_view text);

/// A number of seconds, or a number with a unit from us to h, such as "5s" or "2 min".
std::optional<double> evaluate_seconds(std::string_view text);

}  // namespace residua::bench
