#include "experiments/workloads/poly/input.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "experiments/workloads/integers/random_integers.hpp"

namespace residua::bench {
namespace {

using Coefficients = std::vector<mpz_class>;

constexpr std::uint64_t witness_prime = (std::uint64_t{1} << 31) - 1;

/// Its first and last coefficients are not 0.
Coefficients random_factor(std::size_t degree, const GcdShape& shape, Random& random) {
  Coefficients factor(degree + 1);
  const bool dense = shape.terms > degree;
  for (std::size_t i = 0; i < (dense ? degree : shape.terms - 2); ++i) {
    factor[dense ? i : random.below(degree)] = random_signed_integer(random, shape.digits);
  }
  for (mpz_class* end : {&factor.front(), &factor.back()}) {
    while (*end == 0) {
      *end = random_signed_integer(random, shape.digits);
    }
  }
  return factor;
}

std::vector<std::uint32_t> witness_residues(const Coefficients& polynomial) {
  std::vector<std::uint32_t> residues;
  for (const mpz_class& coefficient : polynomial) {
    residues.push_back(mpz_fdiv_ui(coefficient.get_mpz_t(), witness_prime));
  }
  return residues;
}

/// Replaces a by its remainder on division by b, modulo the witness prime.
void reduce_by(std::vector<std::uint32_t>& a, const std::vector<std::uint32_t>& b) {
  mpz_class inverse = b.back();
  mpz_invert(inverse.get_mpz_t(), inverse.get_mpz_t(), mpz_class(witness_prime).get_mpz_t());
  while (a.size() >= b.size()) {
    const std::uint64_t factor = (witness_prime - a.back()) * inverse.get_ui() % witness_prime;
    std::uint32_t* const top = &a[a.size() - b.size()];
    for (std::size_t i = 0; i < b.size(); ++i) {
      top[i] = (top[i] + factor * b[i]) % witness_prime;
    }
    while (!a.empty() && a.back() == 0) {
      a.pop_back();
    }
  }
}

/// True only if a and b have no common factor of positive degree: it would show modulo a prime that
/// keeps their degrees.
bool proven_coprime(const Coefficients& a, const Coefficients& b) {
  std::vector<std::uint32_t> first = witness_residues(a);
  std::vector<std::uint32_t> second = witness_residues(b);
  if (first.back() == 0 || second.back() == 0) {
    return false;
  }
  while (second.size() > 1) {
    reduce_by(first, second);
    first.swap(second);
  }
  return second.size() == 1;
}

/// The value at x = 2^bits.
mpz_class pack(const mpz_class* coefficients, std::size_t count, std::size_t bits) {
  if (count == 1) {
    return *coefficients;
  }
  const std::size_t half = count / 2;
  return pack(coefficients, half, bits) +
         (pack(coefficients + half, count - half, bits) << (half * bits));
}

/// The inverse of pack, for coefficients below 2^(bits - 2) in magnitude.
void unpack(const mpz_class& value, mpz_class* coefficients, std::size_t count, std::size_t bits) {
  if (count == 1) {
    *coefficients = value;
    return;
  }
  const std::size_t half = count / 2;
  const mpz_class upper = ((value >> (half * bits - 1)) + 1) >> 1;
  unpack(value - (upper << (half * bits)), coefficients, half, bits);
  unpack(upper, coefficients + half, count - half, bits);
}

/// By Kronecker's substitution, for coefficients below 10^digits < 2^(4 digits).
IntegerPolynomial product(const Coefficients& a, const Coefficients& b, std::size_t digits) {
  const std::size_t bits = 8 * digits + 64;
  Coefficients result(a.size() + b.size() - 1);
  unpack(pack(a.data(), a.size(), bits) * pack(b.data(), b.size(), bits), result.data(),
         result.size(), bits);
  return IntegerPolynomial(std::move(result));
}

}  // namespace

GcdInput random_gcd_input(const GcdShape& shape, Random& random) {
  Coefficients g = random_factor(shape.gcd_degree, shape, random);
  Coefficients a;
  Coefficients b;
  do {
    a = random_factor(shape.degree - shape.gcd_degree, shape, random);
    b = random_factor(shape.other_degree - shape.gcd_degree, shape, random);
  } while (!proven_coprime(a, b));
  mpz_class common = 0;
  for (const Coefficients* cofactor : {&a, &b}) {
    for (const mpz_class& coefficient : *cofactor) {
      common = gcd(common, coefficient);
    }
  }
  return {product(g, a, shape.digits), product(g, b, shape.digits),
          product(g, {common * sgn(g.back())}, shape.digits)};
}

GcdInput printed_gcd_input() {
  return {.u = {2, 1, 2, 1, 1, 0, 1}, .v = {2, 0, 2, 0, 0, 0, 1, 0, 1}, .gcd = {1, 0, 1}};
}

}  // namespace residua::bench
