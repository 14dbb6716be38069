#include "residua/linalg/paper/detail/fractions.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>

#include "residua/core/detail/observe.hpp"
#include "residua/simd/modulus.hpp"

namespace residua::paper::detail {
namespace {

using residua::detail::PhaseTimer;

/// The 64 bits of a positive number from bit `shift` upward.
std::uint64_t bits_from(const mpz_class& value, std::size_t shift) {
  const auto limb = [&](std::size_t i) { return mpz_getlimbn(value.get_mpz_t(), i); };
  const simd::Uint128 pair = simd::Uint128{limb(shift / 64 + 1)} << 64 | limb(shift / 64);
  return static_cast<std::uint64_t>(pair >> shift % 64);
}

/// Sets `quotient` to that of two positive numbers. In Euclid's algorithm their leading bits nearly
/// always fix it, and a call of GMP's division would cost as much as a pass over a hundred words.
void find_quotient(const mpz_class& dividend, const mpz_class& divisor, mpz_class& quotient) {
  const std::size_t words = mpz_size(dividend.get_mpz_t());
  if (words == 1 && divisor <= dividend) {
    quotient = dividend.get_ui() / divisor.get_ui();
    return;
  }
  if (divisor <= dividend) {
    const std::size_t shift =
        64 * (words - 2) + std::bit_width(mpz_getlimbn(dividend.get_mpz_t(), words - 1));
    const std::uint64_t top = bits_from(dividend, shift);
    const std::uint64_t bottom = bits_from(divisor, shift);
    // The lower bits move the remainder by less than the quotient downward, and than 1 upward.
    if (bottom != 0 && top % bottom >= top / bottom) {
      quotient = top / bottom;
      return;
    }
  }
  quotient = dividend / divisor;
}

/// Replaces (previous, current) by (current, previous - quotient * current), in one pass over each.
void euclid_step(mpz_class& previous, mpz_class& current, const mpz_class& quotient) {
  mpz_submul(previous.get_mpz_t(), quotient.get_mpz_t(), current.get_mpz_t());
  previous.swap(current);
}

void reduce_by_euclid(mpq_class& fraction) {
  mpz_class divisor = abs(fraction.get_den());
  mpz_class remainder = abs(fraction.get_num());
  mpz_class quotient;
  while (remainder != 0) {
    find_quotient(divisor, remainder, quotient);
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
    find_quotient(previous, remainder, quotient);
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
