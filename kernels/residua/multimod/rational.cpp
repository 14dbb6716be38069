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

/// The steps of Euclid's algorithm on larger > smaller that their leading words settle (Lehmer),
/// by Collins's test, which takes one division for a step. No quotient exceeds 2^31.
Steps leading_steps(const mpz_class& larger, const mpz_class& smaller) {
  constexpr std::size_t part_bits = 62;
  static_assert(part_bits / 2 + 2 < fraction_margin_bits);
  const std::size_t shift = std::max(bit_length(larger), part_bits) - part_bits;
  auto x = static_cast<long>(bits_from(larger, shift));
  auto y = static_cast<long>(bits_from(smaller, shift));
  Steps steps;
  while (y > 0) {
    const long quotient = x / y;
    const long rest = x % y;
    const long factor = steps.b - quotient * steps.d;
    if (rest < std::abs(factor) || y - rest < std::abs(factor - steps.d)) {
      break;
    }
    steps = {steps.c, steps.d, steps.a - quotient * steps.c, factor};
    x = std::exchange(y, rest);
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

/// Leaves the residue of the least magnitude. `half` is half the modulus, rounded down.
void multiply(mpz_class& value, const mpz_class& factor, const mpz_class& modulus,
              const mpz_class& half) {
  if (factor != 1) {
    value *= factor;
  }
  value %= modulus;
  if (mpz_cmpabs(value.get_mpz_t(), half.get_mpz_t()) > 0) {
    (value > 0 ? mpz_sub : mpz_add)(value.get_mpz_t(), value.get_mpz_t(), modulus.get_mpz_t());
  }
}

/// Whether Euclid's algorithm has met a quotient that stands out, after a short enough remainder.
bool is_numerator(const mpz_class& remainder, const mpz_class& previous,
                  std::size_t numerator_bits) {
  const std::size_t bits = bit_length(remainder);
  return bits + fraction_margin_bits <= bit_length(previous) && bits <= numerator_bits;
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
  while (!is_numerator(remainder, previous, numerator_bits)) {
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
  const mpz_class half = modulus >> 1;
  std::vector<std::pair<std::size_t, mpz_class>> factors;
  for (std::size_t j = 0; j < values.size(); ++j) {
    multiply(values[j], denominator, modulus, half);
    if (is_numerator(values[j], modulus, numerator_bits)) {
      continue;
    }
    std::optional<mpz_class> factor = guess_denominator(values[j], modulus, numerator_bits);
    if (!factor || *factor * denominator >= modulus) {
      return false;
    }
    denominator *= *factor;
    multiply(values[j], *factor, modulus, half);
    factors.emplace_back(j, std::move(*factor));
  }
  // Each numerator still lacks the factors that came after it.
  mpz_class later = 1;
  for (std::size_t k = factors.size(); k-- > 0;) {
    later *= factors[k].second;
    for (std::size_t j = k == 0 ? 0 : factors[k - 1].first; j < factors[k].first; ++j) {
      values[j] *= later;
    }
  }
  return true;
}

}  // namespace residua::multimod
