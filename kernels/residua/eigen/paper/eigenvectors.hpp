#pragma once

#include <cstddef>
#include <vector>

#include "residua/eigen/eigen.hpp"
#include "residua/eigen/paper/annihilator.hpp"

/// Algorithm 1 of Tajima, Ohara and Terui.
namespace residua::paper {

struct CheckedEigenvector {
  Eigenvector vector;
  /// How often a candidate failed the check and had its exponents raised.
  std::size_t recoveries = 0;
};

/// An eigenvector for factors[target], from a candidate for the annihilating polynomial of each
/// unit vector. The candidates may be too small. With more than one block, Horner's rule is
/// Algorithm 2.
CheckedEigenvector eigenvector(const IntegerMatrix& a, Factors factors, std::size_t target,
                               const std::vector<Exponents>& candidates, std::size_t blocks,
                               const Context& context);

/// The eigenspaces of a square matrix. The paper takes the factored characteristic polynomial as
/// given, so that comes from the fast path. Throws InvalidInput if an eigenvalue is repeated.
std::vector<Eigenspace> simple_eigenspaces(const IntegerMatrix& a, std::size_t blocks,
                                           const Context& context);

}  // namespace residua::paper
