#include "residua/linalg/paper/detail/fractions.hpp"

#include <algorithm>
#include <utility>

#include "residua/core/detail/observe.hpp"

namespace residua::paper::detail {
namespace {

using residua::detail::PhaseTimer;

mpq_class farey_fraction(const mpz_class& residue, const mpz_class& modulus,
                         const mpz_class& order) {
  // Each remainder is its cofactor times the residue.
  mpz_class previous = modulus;
  mpz_class previous_cofactor = 0;
  mpz_class remainder = residue;
  mpz_class cofactor = 1;
  mpz_class quotient;
  while (remainder > order) {
    // A short quotient takes only the leading words, so a step is one pass over each number.
    quotient = previous / remainder;
    mpz_submul(previous.get_mpz_t(), quotient.get_mpz_t(), remainder.get_mpz_t());
    mpz_submul(previous_cofactor.get_mpz_t(), quotient.get_mpz_t(), cofactor.get_mpz_t());
    previous.swap(remainder);
    previous_cofactor.swap(cofactor);
  }
  return {sgn(cofactor) * remainder, abs(cofactor)};
}

}  // namespace

Matrix<mpq_class> divide_entries(IntegerMatrix numerators, const mpz_class& denominator,
                                 const Context& context) {
  const PhaseTimer timer(context, "division");
  Matrix<mpq_class> result(numerators.rows(), numerators.cols());
  for (std::size_t k = 0; k < result.size(); ++k) {
    mpq_class& entry = result.data()[k];
    entry.get_num() = std::move(numerators.data()[k]);
    entry.get_den() = denominator;
    entry.canonicalize();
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
