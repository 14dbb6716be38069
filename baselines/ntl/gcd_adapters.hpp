#pragma once

#include "residua/workloads/gcd.hpp"

namespace residua::bench::ntl {

Job<ResidueVector> modp_gcd(const ModpGcdInput& input, const Context& context);

}  // namespace residua::bench::ntl
