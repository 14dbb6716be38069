#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <vector>

#include "tests/support/integers.hpp"

/// Moduli, and schoolbook methods modulo n that share no code with the library's.
namespace residua::modn::reference {

inline mpz_class power_of_two(std::size_t exponent) {
  return mpz_class(1) << exponent;
}

/// On both sides of each limit of the kernels and of each length.
std::vector<mpz_class> primes();
std::vector<mpz_class> composites();

IntegerMatrix residues(IntegerMatrix a, const mpz_class& n);
IntegerMatrix product(const IntegerMatrix& a, const IntegerMatrix& b, const mpz_class& n);

/// By row operations of determinant 1 from the extended GCD, so for any n.
mpz_class determinant(IntegerMatrix a, const mpz_class& n);

struct Echelon {
  IntegerMatrix form;
  std::vector<std::size_t> pivots;
};

Echelon echelon(const IntegerMatrix& a, const mpz_class& p);

}  // namespace residua::modn::reference
