#include <algorithm>
#include <array>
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

template <class Word>
Polynomial<Word> monic_euclid(const multimod::Field& field, PaddedPolynomial a,
                              PaddedPolynomial b) {
  const PaddedPolynomial monic = residua::detail::euclid(a, b, 1, field);
  return Polynomial<Word>(std::vector<Word>(monic.data, monic.data + monic.size));
}

/// For at most a block of terms, where allocating the polynomials would be most of the time.
template <class Word>
Polynomial<Word> gcd_on_stack(const multimod::Field& field, const std::vector<Word>& longer,
                              const std::vector<Word>& shorter) {
  constexpr std::size_t block = PaddedPolynomial::padding;
  alignas(64) std::array<std::uint64_t, 5 * block> words = {};
  std::ranges::copy(longer, &words[block]);
  std::ranges::copy(shorter, &words[3 * block]);
  return monic_euclid<Word>(field, {&words[block], longer.size()},
                            {&words[3 * block], shorter.size()});
}

/// Takes a pair with the longer one first as far as transforms are the faster way.
void shorten_if_long(const multimod::Field& field, ResiduePair& pair, const Context& context) {
  using namespace residua::detail;
  auto& [a, b] = pair;
  if (b.size > max_euclid_size(field) || division_repays_transform(a.size, b.size, field)) {
    const PolynomialTransform transform(field, std::min(a.size, 2 * b.size));
    divide_by_transform(a, b, transform);
    std::swap(a, b);
    shorten_by_half_gcd(pair, transform, context);
  }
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
  if (shorter.size() == 1) {
    return {1};
  }
  if (field.modulus() == 2) {
    return unpacked<Word>(residua::detail::binary_gcd(packed(longer), packed(shorter), context));
  }
  const multimod::Field wide_field(field.modulus(), detail::KnownPrime{});
  if (longer.size() <= PaddedPolynomial::padding) {
    return gcd_on_stack(wide_field, longer, shorter);
  }
  ResiduePair pair = {widened(longer), widened(shorter)};
  shorten_if_long(wide_field, pair, context);
  return monic_euclid<Word>(wide_field, pair[0], pair[1]);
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
