#pragma once

#include <cstdint>
#include <string>

#include "experiments/harness/strings.hpp"
#include "residua/bench.hpp"

namespace residua::bench {

/// The one spelling of a parameter's value. Throws InvalidInput if it takes no such value.
std::string canonical_value(const Parameter& parameter, const std::string& text);

/// The values that a parameter takes, in words.
std::string describe_values(const Parameter& parameter);

/// `given` with the defaults of the other parameters. Throws InvalidInput if one is missing.
Point with_defaults(const Workload& workload, const Point& given);

/// with_defaults, after checking each name and value and before Workload::check.
Point checked_point(const Workload& workload, const Point& given);

/// The seed of a point's input: the same for points that differ only in settings.
std::uint64_t input_seed(const Workload& workload, const Point& point, std::uint64_t seed);

/// Whether `point` differs from `other` at most by larger sizes.
bool is_at_least(const Workload& workload, const Point& point, const Point& other);

/// "size=10 digits=5", in the order of `parameters`.
std::string describe_point(const Names& parameters, const Point& point);

}  // namespace residua::bench
