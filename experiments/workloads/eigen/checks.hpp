#pragma once

#include <vector>

#include "residua/workloads.hpp"

/// Verifiers that share no code with the library. They test each identity at random points modulo
/// the prime 2^61 - 1, which no implementation uses.
namespace residua::bench {

/// Compares f with det(xI - a) at one x.
bool verify_charpoly(const IntegerMatrix& a, const IntegerPolynomial& f);

/// Checks that f is monic and that x f(a) = 0 for a random x. It is minimal if the x a^k of
/// lower degree are independent.
bool verify_minpoly(const IntegerMatrix& a, const IntegerPolynomial& f);

/// Checks each step of Horner's rule.
bool verify_horner(const HornerInput& input, const IntegerMatrix& sequence);

/// Checks that the factors are irreducible (by NTL) and multiply to the characteristic polynomial,
/// and that each basis is primitive, independent, complete and made of eigenvectors.
bool verify_eigenspaces(const IntegerMatrix& a, const std::vector<Eigenspace>& spaces);

/// Checks that the factors differ and are irreducible (by NTL), and that each has chains, the
/// longest first, whose eigenvectors are independent. Then all vectors are independent, and they
/// are complete if they are as many as the matrix has rows.
bool verify_jordan_chains(const IntegerMatrix& a, const std::vector<GeneralizedEigenspace>& spaces);

}  // namespace residua::bench
