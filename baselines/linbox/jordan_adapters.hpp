#pragma once

#include "residua/workloads/jordan.hpp"

namespace residua::bench::linbox {

/// LinBox::minpoly. It takes a random vector for each prime and checks nothing, so it is
/// probabilistic.
Job<IntegerPolynomial> minpoly(const IntegerMatrix& a, const Context& context);

}  // namespace residua::bench::linbox
