#pragma once

#include <concepts>
#include <cstdint>

#include "residua/modp/detail/word_arithmetic.hpp"

namespace residua::modp {

/// The types that hold a residue.
template <class T>
concept ResidueWord = std::same_as<T, std::uint8_t> || std::same_as<T, std::uint16_t> ||
                      std::same_as<T, std::uint32_t> || std::same_as<T, std::uint64_t>;

/// Whether n is a prime. The answer is certain.
bool is_prime(std::uint64_t n);

/// The integers modulo a prime, as residues 0 to p - 1 in a Word. A narrower Word is faster, and
/// among 64-bit primes those below 2^50 are. Operands must be residues; that is not checked.
template <ResidueWord Word>
class PrimeField {
 public:
  using Element = Word;

  /// Throws InvalidInput unless p is a prime that fits a Word and is below 2^63.
  explicit PrimeField(std::uint64_t p);

  /// Not public: for the library, where it knows p to be such a prime.
  PrimeField(std::uint64_t p, detail::KnownPrime /*unchecked*/)
      : constants_(detail::make_modulus(p)) {}

  Word modulus() const { return static_cast<Word>(constants_.p); }

  /// The residue of any 64-bit value.
  Word reduce(std::uint64_t value) const {
    return static_cast<Word>(detail::remainder(constants_, value));
  }

  /// Division-free, and right also when a + b wraps around. Hyodo, Murao and Saito, section 2.2.
  Word add(Word a, Word b) const {
    const Word sum = a + b;
    // A mask and not a branch, which would be mispredicted half the time.
    const Word too_large = -static_cast<Word>((sum < a) | (sum >= modulus()));
    return static_cast<Word>(sum - (modulus() & too_large));
  }

  Word subtract(Word a, Word b) const {
    const Word negative = -static_cast<Word>(a < b);
    return static_cast<Word>(a - b + (modulus() & negative));
  }

  Word negate(Word a) const { return subtract(0, a); }

  Word multiply(Word a, Word b) const {
    if constexpr (sizeof(Word) == 8) {
      return detail::divide(constants_, simd::Uint128{a} * b).remainder;
    } else {
      return reduce(std::uint64_t{a} * b);
    }
  }

  /// 1/a. Throws NoSolution if a is 0.
  Word inverse(Word a) const { return static_cast<Word>(detail::invert(constants_, a)); }

  /// base^exponent, where 0^0 is 1.
  Word power(Word base, std::uint64_t exponent) const {
    return static_cast<Word>(detail::power(constants_, base, exponent));
  }

  /// Not public: for the library's own kernels.
  const simd::Modulus& constants() const { return constants_; }

 private:
  simd::Modulus constants_;
};

}  // namespace residua::modp
