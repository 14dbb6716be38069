#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "residua/simd/modulus.hpp"
#include "tests/support/integers.hpp"

/// Random polynomials modulo a prime, and schoolbook arithmetic on them.
namespace residua::test {

using Words = std::vector<std::uint64_t>;

inline std::uint64_t multiply_add(std::uint64_t a, std::uint64_t b, std::uint64_t c,
                                  std::uint64_t p) {
  return static_cast<std::uint64_t>((simd::Uint128{a} * b + c) % p);
}

/// Uniform, mostly 0, or at the ends of the plain or of the balanced range. The last is not 0.
inline Words random_residues(RandomIntegers& random, std::size_t size, std::uint64_t p) {
  const std::size_t kind = random.between(0, 5);
  Words words(size);
  for (std::uint64_t& word : words) {
    const std::uint64_t any = random.between(1, p - 1);
    const bool drawn = &word == &words.back() || any % 40 == 0;
    word =
        std::array<std::uint64_t, 6>{any,  any, drawn ? any : 0, p - 1 - any % 2, p / 2 + any % 2,
                                     p / 2}[kind] %
        p;
  }
  if (size > 0 && words.back() == 0) {
    words.back() = 1;
  }
  return words;
}

/// a b + c, where c is no longer than the product.
inline Words product_plus(const Words& a, const Words& b, Words c, std::uint64_t p) {
  c.resize(a.size() + b.size() - 1);
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 0; j < b.size(); ++j) {
      c[i + j] = multiply_add(a[i], b[j], c[i + j], p);
    }
  }
  return c;
}

/// Runs Euclid's algorithm backwards from a GCD until it passes `size`, with quotients of at most
/// `longest` terms.
inline std::pair<Words, Words> pair_with_gcd(RandomIntegers& random, const Words& gcd,
                                             std::size_t size, std::size_t longest,
                                             std::uint64_t p) {
  Words a = gcd;
  Words b;
  while (a.size() < size) {
    b = product_plus(a, random_residues(random, random.between(2, longest), p), b, p);
    a.swap(b);
  }
  if (random.between(0, 1) == 0) {
    b = product_plus(a, {p - 1}, b, p);  // equal degrees
  }
  return random.between(0, 1) == 0 ? std::pair{a, b} : std::pair{b, a};
}

}  // namespace residua::test
