#pragma once

#include <cstdint>
#include <string>

#include "baselines/binary_matrix.hpp"
#include "experiments/harness/workload.hpp"

/// Matrices over GF(2^n) for workloads, and checks that are independent of the library.
namespace residua::bench {

using baselines::BinaryEntries;
using baselines::BinaryMatrix;

/// Shift and add, one bit at a time. The checks use this, and none of the library's arithmetic.
std::uint64_t schoolbook_product(const gf2n::FieldPolynomial& polynomial, std::uint64_t a,
                                 std::uint64_t b);

/// The parameter `matrix`: random and nonsingular, or the Vandermonde matrix of Miyamoto's
/// section 4.1, whose row i holds the powers of the element i + 1.
Parameter matrix_parameter(const std::string& fallback);
bool is_vandermonde(const Point& point);

/// Throws InvalidInput if the field is too small for the point's `matrix` and `size`.
void check_binary_matrix(const Point& point);
BinaryMatrix binary_matrix(const gf2n::FieldPolynomial& polynomial, const Point& point,
                           Random& random);

/// Whether x holds elements and a x v = v for random vectors v, which a wrong x passes with a
/// probability of at most 2^-64.
bool is_inverse(const BinaryMatrix& a, const BinaryEntries& x);

}  // namespace residua::bench
