#pragma once

#include <vector>

#include "residua/modn/ring.hpp"
#include "residua/workloads.hpp"

/// The parameters and the inputs of the workloads modulo any number.
namespace residua::bench {

/// `modulus`, a number or an expression such as 2^255-19.
Parameter any_modulus_parameter();

/// Throws InvalidInput unless the point's modulus is a whole number of at least 2.
modn::ResidueRing ring_of(const Point& point);

/// `size`, `modulus` and `structure`.
std::vector<Parameter> modn_square_parameters();

/// `rows`, `cols`, `rank`, `modulus` and `structure`.
std::vector<Parameter> modn_ranked_parameters();

/// Two square matrices with uniform entries.
ModnInput modn_factors(const Point& point, Random& random);

/// A square matrix with an inverse, and a right-hand side if the point has `sides`.
ModnInput modn_invertible(const Point& point, Random& random);

/// A square matrix whose determinant is any residue but 0.
ModnInput modn_of_any_determinant(const Point& point, Random& random);

ModnInput modn_of_rank(const Point& point, Random& random);

}  // namespace residua::bench
