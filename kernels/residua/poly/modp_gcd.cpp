#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "residua/poly/detail/binary_gcd.hpp"
#include "residua/poly/detail/euclid.hpp"
#include "residua/poly/detail/transform_division.hpp"
#include "residua/poly/detail/transform_gcd.hpp"
#include "residua/poly/modular_gcd.hpp"

namespace residua::modp {
namespace {

using residua::detail::BinaryPolynomial;
using residua::detail::PaddedPolynomial;
using residua::detail::ResiduePair;
using residua::detail::ResiduePolynomial;

template <class Word>
BinaryPolynomial packed(const std::vector<Word>& bits) {
  BinaryPolynomial result = {std::vector<std::uint64_t>((bits.size() + 63) / 64)};
  for (std::size_t first = 0; first < bits.size(); first += 8) {
    std::uint64_t bytes = 0;
    if (first + 8 <= bits.size()) {
      for (std::size_t i = 0; i < 8; ++i) {
        bytes |= std::uint64_t{bits[first + i]} << 8 * i;
      }
    } else {
      for (std::size_t i = 0; first + i < bits.size(); ++i) {
        bytes |= std::uint64_t{bits[first + i]} << 8 * i;
      }
    }
    // The product gathers the lowest bit of each byte in its top byte.
    result.words[first / 64] |= bytes * 0x0102040810204080 >> 56 << first % 64;
  }
  result.trim();
  return result;
}

template <class Word>
Polynomial<Word> unpacked(const BinaryPolynomial& polynomial) {
  std::vector<Word> bits((polynomial.size + 7) / 8 * 8);
  for (std::size_t first = 0; first < bits.size(); first += 8) {
    const std::uint64_t byte = polynomial.words[first / 64] >> first % 64;
    for (std::size_t i = 0; i < 8; ++i) {
      bits[first + i] = static_cast<Word>(byte >> i & 1);
    }
  }
  return Polynomial<Word>(std::move(bits));
}

template <class Word>
ResiduePolynomial widened(const std::vector<Word>& residues) {
  ResiduePolynomial result(residues.size());
  std::ranges::copy(residues, result.data);
  return result;
}

/// The monic GCD, in the memory of the pair. Requires that the first is not zero or the shorter.
PaddedPolynomial odd_prime_gcd(const multimod::Field& field, ResiduePair& pair,
                               const Context& context) {
  using namespace residua::detail;
  auto& [a, b] = pair;
  if (b.size == 1) {
    b.data[0] = 1;
    return b;
  }
  if (b.size > max_euclid_size(field) || division_repays_transform(a.size, b.size, field)) {
    const PolynomialTransform transform(field, std::min(a.size, 2 * b.size));
    divide_by_transform(a, b, transform);
    std::swap(a, b);
    shorten_by_half_gcd(pair, transform, context);
  }
  return euclid(a, b, 1, field);
}

}  // namespace

template <ResidueWord Word>
Polynomial<Word> gcd(const PrimeField<Word>& field, const Polynomial<Word>& u,
                     const Polynomial<Word>& v, const Context& context) {
  const std::vector<Word>& longer = (u.degree() < v.degree() ? v : u).coefficients();
  const std::vector<Word>& shorter = (u.degree() < v.degree() ? u : v).coefficients();
  if (longer.empty()) {
    return {};
  }
  if (field.modulus() == 2) {
    return unpacked<Word>(residua::detail::binary_gcd(packed(longer), packed(shorter), context));
  }
  ResiduePair pair = {widened(longer), widened(shorter)};
  const PaddedPolynomial monic =
      odd_prime_gcd({field.modulus(), detail::KnownPrime{}}, pair, context);
  return Polynomial<Word>(std::vector<Word>(monic.data, monic.data + monic.size));
}

template Polynomial<std::uint8_t> gcd(const PrimeField<std::uint8_t>&,
                                      const Polynomial<std::uint8_t>&,
                                      const Polynomial<std::uint8_t>&, const Context&);
template Polynomial<std::uint16_t> gcd(const PrimeField<std::uint16_t>&,
                                       const Polynomial<std::uint16_t>&,
                                       const Polynomial<std::uint16_t>&, const Context&);
template Polynomial<std::uint32_t> gcd(const PrimeField<std::uint32_t>&,
                                       const Polynomial<std::uint32_t>&,
                                       const Polynomial<std::uint32_t>&, const Context&);
template Polynomial<std::uint64_t> gcd(const PrimeField<std::uint64_t>&,
                                       const Polynomial<std::uint64_t>&,
                                       const Polynomial<std::uint64_t>&, const Context&);

}  // namespace residua::modp
