#pragma once

#include "residua/workloads/ffpoly.hpp"

namespace residua::bench::flint {

Job<FieldCoefficients> modp_charpoly(const ModpSquareInput& input, const Context& context);
Job<FieldCoefficients> modp_minpoly(const ModpSquareInput& input, const Context& context);

// These two work on Zech logarithms if the field is small and x generates it.

Job<FieldCoefficients> gf2n_charpoly(const BinaryMatrix& a, const Context& context);
Job<FieldCoefficients> gf2n_minpoly(const BinaryMatrix& a, const Context& context);

}  // namespace residua::bench::flint
