#pragma once

#include "residua/workloads/ffpoly.hpp"

namespace residua::bench::pari {

Job<FieldCoefficients> modp_charpoly(const ModpSquareInput& input, const Context& context);

// These three call the routines for any field, since there are none for words.

Job<FieldCoefficients> modp_minpoly(const ModpSquareInput& input, const Context& context);
Job<FieldCoefficients> gf2n_charpoly(const BinaryMatrix& a, const Context& context);
Job<FieldCoefficients> gf2n_minpoly(const BinaryMatrix& a, const Context& context);

}  // namespace residua::bench::pari
