#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "residua/core/polynomial.hpp"
#include "residua/core/rational_matrix.hpp"

/// Schoolbook linear algebra modulo the prime 2^61 - 1, for the verifiers of this folder.
namespace residua::bench::mersenne {

using Residue = std::uint64_t;
using Vector = std::vector<Residue>;
using Rows = std::vector<Vector>;

/// a b + c
Residue multiply_add(Residue a, Residue b, Residue c = 0);
Residue negated(Residue a);
Residue power(Residue base, std::uint64_t exponent);

Residue residue(const mpz_class& value);
Rows residues(MatrixView<const mpz_class> a);

/// Not drawn from the experiment's seed, so that no input can depend on it.
Vector random_residues(std::size_t count);

/// y += factor x, from index `first` on.
void add_multiple(Residue factor, const Vector& x, Vector& y, std::size_t first = 0);

/// The row vector x times a square matrix.
Vector times(const Vector& x, const Rows& a);

Residue value_at(const IntegerPolynomial& f, Residue x);

struct Elimination {
  std::size_t rank = 0;
  Residue determinant = 1;
};

Elimination eliminate(Rows rows);

}  // namespace residua::bench::mersenne
