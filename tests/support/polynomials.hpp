#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "residua/core/polynomial.hpp"
#include "tests/support/integers.hpp"

/// Input and schoolbook references for the GCD, which share no code with the library.
namespace residua::test {

/// Of exactly this degree. About one in `spacing` of the other coefficients is drawn, and the rest
/// are 0.
IntegerPolynomial random_polynomial(RandomIntegers& random, std::size_t degree, std::size_t bits,
                                    std::size_t spacing = 1);

IntegerPolynomial naive_product(const IntegerPolynomial& a, const IntegerPolynomial& b);

/// Euclid's algorithm on fractions, scaled as residua::gcd promises.
IntegerPolynomial naive_gcd(const IntegerPolynomial& u, const IntegerPolynomial& v);

struct GcdCase {
  std::string name;
  IntegerPolynomial u;
  IntegerPolynomial v;
  IntegerPolynomial gcd;
};

/// Small cases, one for each kind of mistake that a GCD can make.
std::vector<GcdCase> known_gcd_cases();

/// Dense or sparse, with factors of at most this degree and these bits. The GCD is naive_gcd's.
GcdCase random_gcd_case(RandomIntegers& random, std::size_t max_degree, std::size_t max_bits);

}  // namespace residua::test
