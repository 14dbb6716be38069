#include "residua/linalg/paper/detail/fractions.hpp"

#include <algorithm>
#include <utility>

#include "residua/core/detail/observe.hpp"

namespace residua::paper::detail {
namespace {

using residua::detail::PhaseTimer;

/// Replaces (previous, current) by (current, previous - quotient * current). A short quotient takes
/// only the leading words to find, so a step of Euclid's algorithm is one pass over each number.
void euclid_step(mpz_class& previous, mpz_class& current, const mpz_class& quotient) {
  mpz_submul(previous.get_mpz_t(), quotient.get_mpz_t(), current.get_mpz_t());
  previous.swap(current);
}

void reduce_by_euclid(mpq_class& fraction) {
  mpz_class divisor = abs(fraction.get_den());
  mpz_class remainder = abs(fraction.get_num());
  mpz_class quotient;
  while (remainder != 0) {
    quotient = divisor / remainder;
    euclid_step(divisor, remainder, quotient);
  }
  divisor *= sgn(fraction.get_den());
  mpz_divexact(fraction.get_num_mpz_t(), fraction.get_num_mpz_t(), divisor.get_mpz_t());
  mpz_divexact(fraction.get_den_mpz_t(), fraction.get_den_mpz_t(), divisor.get_mpz_t());
}

mpq_class farey_fraction(const mpz_class& residue, const mpz_class& modulus,
                         const mpz_class& order) {
  // Each remainder is its cofactor times the residue.
  mpz_class previous = modulus;
  mpz_class previous_cofactor = 0;
  mpz_class remainder = residue;
  mpz_class cofactor = 1;
  mpz_class quotient;
  while (remainder > order) {
    quotient = previous / remainder;
    euclid_step(previous, remainder, quotient);
    euclid_step(previous_cofactor, cofactor, quotient);
  }
  return {sgn(cofactor) * remainder, abs(cofactor)};
}

}  // namespace

Matrix<mpq_class> divide_entries(IntegerMatrix numerators, const mpz_class& denominator, Gcd gcd,
                                 const Context& context) {
  const PhaseTimer timer(context, "division");
  Matrix<mpq_class> result(numerators.rows(), numerators.cols());
  for (std::size_t k = 0; k < result.size(); ++k) {
    mpq_class& entry = result.data()[k];
    entry.get_num() = std::move(numerators.data()[k]);
    entry.get_den() = denominator;
    if (gcd == Gcd::euclid) {
      reduce_by_euclid(entry);
    } else {
      entry.canonicalize();
    }
  }
  return result;
}

Matrix<mpq_class> farey_fractions(const IntegerMatrix& residues, const mpz_class& modulus,
                                  const mpz_class& order, const Context& context) {
  const PhaseTimer timer(context, "euclid");
  Matrix<mpq_class> result(residues.rows(), residues.cols());
  std::transform(residues.begin(), residues.end(), result.begin(),
                 [&](const mpz_class& residue) { return farey_fraction(residue, modulus, order); });
  return result;
}

}  // namespace residua::paper::detail
