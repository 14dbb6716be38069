#pragma once

#include <cstdint>
#include <string>

#include "residua/bench.hpp"
#include "residua/workloads.hpp"

/// Matrices over GF(2^n) for workloads, and checks that are independent of the library.
namespace residua::bench {

/// x^8 + x^4 + x^3 + x^2 + 1, the polynomial of most Reed-Solomon codes.
inline constexpr gf2n::FieldPolynomial reed_solomon_polynomial = {8, 0x1d};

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

/// Whether b holds elements and a b = c, with the certainty of the next function. Requires shapes
/// that fit.
bool is_binary_product(const gf2n::FieldPolynomial& polynomial, const BinaryEntries& a,
                       const BinaryEntries& b, const BinaryEntries& c);

/// Whether x holds elements and a x v = v for random vectors v, which a wrong x passes with a
/// probability of at most 2^-64.
bool verify_binary_inverse(const BinaryMatrix& a, const BinaryEntries& x);

}  // namespace residua::bench
