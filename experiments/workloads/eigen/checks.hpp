#pragma once

#include <vector>

#include "residua/workloads.hpp"

/// Verifiers that share no code with the library. They test each identity at random points modulo
/// the prime 2^61 - 1, which no implementation uses.
namespace residua::bench {

/// Compares f with det(xI - a) at one x.
bool verify_charpoly(const IntegerMatrix& a, const IntegerPolynomial& f);

/// Checks each step of Horner's rule.
bool verify_horner(const HornerInput& input, const IntegerMatrix& sequence);

/// Checks that the factors are irreducible (by NTL) and multiply to the characteristic polynomial,
/// and that each basis is primitive, independent, complete and made of eigenvectors.
bool verify_eigenspaces(const IntegerMatrix& a, const std::vector<Eigenspace>& spaces);

}  // namespace residua::bench
