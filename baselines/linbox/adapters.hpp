#pragma once

#include "residua/workloads.hpp"

namespace residua::bench::linbox {

LibraryBuild describe_build();

/// Dixon's lifting, for one right-hand side.
Job<RationalMatrix> integer_solution(const LinearSystem& system, const Context& context);

/// LinBox::charpoly. It stops when further primes no longer change the minimal polynomial, so it is
/// probabilistic.
Job<IntegerPolynomial> charpoly(const IntegerMatrix& a, const Context& context);

/// LinBox::minpoly. It takes a random vector for each prime and checks nothing, so it is
/// probabilistic.
Job<IntegerPolynomial> minpoly(const IntegerMatrix& a, const Context& context);

}  // namespace residua::bench::linbox
