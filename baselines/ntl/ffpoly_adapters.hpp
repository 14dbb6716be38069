#pragma once

#include "residua/workloads/ffpoly.hpp"

namespace residua::bench::ntl {

Job<FieldCoefficients> modp_charpoly(const ModpSquareInput& input, const Context& context);

}  // namespace residua::bench::ntl
