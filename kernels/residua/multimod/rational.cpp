#include "residua/multimod/rational.hpp"

#include <utility>
#include <vector>

#include "residua/multimod/digits.hpp"

namespace residua::multimod {
namespace {

/// Takes (x, y) to (a x + b y, c x + d y).
struct Steps {
  long a = 1;
  long b = 0;
  long c = 0;
  long d = 1;
};

/// The steps of Euclid's algorithm on larger > smaller that their leading words settle (Lehmer;
/// Knuth, algorithm 4.5.2 L). It stops before any quotient of fraction_margin_bits.
Steps leading_steps(const mpz_class& larger, const mpz_class& smaller) {
  constexpr std::size_t part_bits = 62;
  const std::size_t shift = std::max(bit_length(larger), part_bits) - part_bits;
  auto x = static_cast<long>(bits_from(larger, shift));
  auto y = static_cast<long>(bits_from(smaller, shift));
  Steps steps;
  while (y + steps.c > 0 && y + steps.d > 0) {
    const long quotient = (x + steps.a) / (y + steps.c);
    if (quotient != (x + steps.b) / (y + steps.d) || quotient >> (fraction_margin_bits - 2) != 0) {
      break;
    }
    steps = {steps.c, steps.d, steps.a - quotient * steps.c, steps.b - quotient * steps.d};
    x = std::exchange(y, x - quotient * y);
  }
  return steps;
}

void add_multiple(mpz_class& sum, const mpz_class& value, long factor) {
  (factor < 0 ? mpz_submul_ui : mpz_addmul_ui)(sum.get_mpz_t(), value.get_mpz_t(),
                                               std::abs(factor));
}

void apply(const Steps& steps, mpz_class& x, mpz_class& y, mpz_class& spare) {
  spare = x * steps.a;
  add_multiple(spare, y, steps.b);
  y *= steps.d;
  add_multiple(y, x, steps.c);
  x.swap(spare);
}

/// Leaves the residue of the least magnitude.
void multiply(mpz_class& value, const mpz_class& factor, const mpz_class& modulus) {
  value = value * factor % modulus;
  if (2 * abs(value) > modulus) {
    value -= sgn(value) * modulus;
  }
}

}  // namespace

// Throughout, remainder = factor * value, and |remainder * factor| is about the modulus over the
// next quotient.
std::optional<mpz_class> guess_denominator(const mpz_class& value, const mpz_class& modulus,
                                           std::size_t numerator_bits) {
  mpz_class previous = modulus;
  mpz_class remainder = abs(value) % modulus;
  mpz_class previous_factor = 0;
  mpz_class factor = 1;
  mpz_class spare;
  while (bit_length(previous) < bit_length(remainder) + fraction_margin_bits ||
         bit_length(remainder) > numerator_bits) {
    if (bit_length(previous) < fraction_margin_bits || remainder == 0) {
      return std::nullopt;
    }
    const Steps steps = leading_steps(previous, remainder);
    if (steps.b != 0) {
      apply(steps, previous, remainder, spare);
      apply(steps, previous_factor, factor, spare);
      continue;
    }
    mpz_tdiv_qr(spare.get_mpz_t(), previous.get_mpz_t(), previous.get_mpz_t(),
                remainder.get_mpz_t());
    previous_factor -= spare * factor;
    previous.swap(remainder);
    previous_factor.swap(factor);
  }
  return abs(factor);
}

bool guess_fractions(std::span<mpz_class> values, const mpz_class& modulus, mpz_class& denominator,
                     std::size_t numerator_bits) {
  std::vector<mpz_class> factors(values.size());
  for (std::size_t j = 0; j < values.size(); ++j) {
    multiply(values[j], denominator, modulus);
    std::optional<mpz_class> factor = guess_denominator(values[j], modulus, numerator_bits);
    if (!factor || *factor * denominator >= modulus) {
      return false;
    }
    denominator *= *factor;
    multiply(values[j], *factor, modulus);
    factors[j] = std::move(*factor);
  }
  // Each numerator still lacks the factors that came after it.
  mpz_class later = 1;
  for (std::size_t j = values.size(); j-- > 0;) {
    values[j] *= later;
    later *= factors[j];
  }
  return true;
}

}  // namespace residua::multimod
