#include "residua/poly/detail/transform.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <map>
#include <utility>

#include "residua/modp/detail/kernels.hpp"
#include "residua/poly/detail/euclid.hpp"
#include "residua/simd/active_tuning.hpp"
#include "residua/simd/dispatch.hpp"

namespace residua::detail {
namespace {

using modp::detail::residue_kernels;
using multimod::Field;
using simd::PolyKernels;

constexpr std::uint64_t transform_prime_limit = std::uint64_t{1} << simd::tuned_prime_bits;

// Beyond 50 bits the quadratic methods take this many times as long on vectors.
constexpr std::size_t wide_prime_slowdown = 3;

bool has_roots(const Field& field, std::size_t length) {
  return field.modulus() < transform_prime_limit &&
         (field.modulus() - 1) % (length / PolyKernels::leaf) == 0;
}

/// Over Z, a coefficient of a b + c d is a sum of 2 length products of residues. It has no sign, so
/// it does without the two bits that primes_for_bits adds.
std::size_t primes_needed(const Field& field, std::size_t length) {
  const auto bits = 2 * std::bit_width(field.modulus()) + std::bit_width(length);
  return multimod::primes_for_bits(static_cast<double>(bits) - 2);
}

/// Requires a power of two that is at least 2 and divides p - 1.
std::uint64_t root_of_unity(std::size_t order, const Field& field) {
  for (std::uint64_t base = 2;; ++base) {
    const std::uint64_t root = field.power(base, (field.modulus() - 1) / order);
    if (field.power(root, order / 2) != 1) {
      return root;
    }
  }
}

/// The first `count` powers, a power of two, in bit-reversed order and in the kernels' form.
AlignedVector<std::uint64_t> reversed_powers(std::uint64_t root, std::size_t count,
                                             const Field& field) {
  AlignedVector<std::uint64_t> powers(std::max(count, PolyKernels::block), 1);
  for (std::size_t known = 1; known < count; known *= 2) {
    residue_kernels(field).scale(field.constants(), field.power(root, count / (2 * known)),
                                 powers.data(), &powers[known], known);
  }
  simd::kernels<PolyKernels>().prepare_roots(powers.data(), powers.size(), field.constants());
  return powers;
}

}  // namespace

Field PolynomialTransform::prime_below(std::uint64_t limit, std::size_t max_size) {
  const std::uint64_t step = length_for(max_size) / PolyKernels::leaf;
  // Callers ask for the same few primes again and again.
  thread_local std::map<std::pair<std::uint64_t, std::uint64_t>, std::uint64_t> known;
  const auto [entry, is_new] = known.try_emplace({step, limit}, (limit - 2) / step * step + 1);
  std::uint64_t& candidate = entry->second;
  while (is_new && !modp::is_prime(candidate)) {
    candidate -= step;
  }
  return {candidate, modp::detail::KnownPrime{}};
}

std::size_t PolynomialTransform::length_for(std::size_t size) {
  return std::bit_ceil(std::max(size, PolyKernels::block));
}

std::size_t PolynomialTransform::crossover(const Field& field, std::size_t size) {
  const bool is_slower =
      field.modulus() >= transform_prime_limit && simd::active_level() != simd::Level::portable;
  const std::size_t length = length_for(size);
  const std::size_t primes = has_roots(field, length) ? 1 : primes_needed(field, length);
  return size * primes / (is_slower ? wide_prime_slowdown : 1);
}

PolynomialTransform::PolynomialTransform(const Field& field, std::size_t max_size) : field_(field) {
  const std::size_t length = length_for(max_size);
  if (has_roots(field, length)) {
    add_prime(field, length);
    return;
  }
  std::vector<Field> falling = {prime_below(transform_prime_limit, length)};
  while (falling.size() < primes_needed(field, length)) {
    falling.push_back(prime_below(falling.back().modulus(), length));
  }
  std::for_each(falling.rbegin(), falling.rend(),
                [&](const Field& prime) { add_prime(prime, length); });
}

void PolynomialTransform::add_prime(const Field& prime, std::size_t length) {
  std::vector<std::uint64_t> places;
  std::uint64_t own_place = 1;
  std::uint64_t field_place = 1;
  for (const Prime& earlier : primes_) {
    places.push_back(own_place);
    own_place = prime.multiply(own_place, earlier.field.modulus());
    field_place = field_.multiply(field_place, field_.reduce(earlier.field.modulus()));
  }
  const std::uint64_t inverse_place = prime.inverse(own_place);
  for (std::uint64_t& place : places) {
    place = prime.multiply(place, inverse_place);
  }
  const std::size_t order = length / PolyKernels::leaf;
  const std::uint64_t root = root_of_unity(order, prime);
  primes_.push_back({prime, reversed_powers(root, order / 2, prime),
                     reversed_powers(prime.inverse(root), order / 2, prime), inverse_place,
                     std::move(places), field_place});
}

PolynomialTransform::Leaves PolynomialTransform::split(CoefficientSpan polynomial,
                                                       std::size_t length) const {
  // A shorter transform may do with fewer primes.
  const std::size_t count = primes_.size() == 1 ? 1 : primes_needed(field_, length);
  Leaves leaves = {length, AlignedVector<std::uint64_t>(count * length)};
  std::uint64_t* const folded = leaves.words.data();
  const std::size_t size = std::min(polynomial.size(), length);
  std::copy_n(polynomial.begin(), size, folded);
  for (std::size_t i = length; i < polynomial.size(); i += length) {
    residue_kernels(field_).add(field_.constants(), folded, &polynomial[i], folded,
                                std::min(length, polynomial.size() - i));
  }
  for (std::size_t i = count; i-- > 0;) {
    const Field& prime = primes_[i].field;
    std::uint64_t* const words = folded + i * length;
    if (field_.modulus() >= transform_prime_limit) {
      residue_kernels(prime).reduce64(prime.constants(), folded, words, size);
    } else if (i > 0) {
      std::copy_n(folded, size, words);
    }
    simd::kernels<PolyKernels>().split(words, length, primes_[i].roots.data(), prime.constants());
  }
  return leaves;
}

void PolynomialTransform::product(const Leaves& a, const Leaves& b, std::size_t first,
                                  std::span<std::uint64_t> out) const {
  join_products(std::array{&a, &b}, first, out);
}

void PolynomialTransform::sum_of_products(const Leaves& a, const Leaves& b, const Leaves& c,
                                          const Leaves& d, std::size_t first,
                                          std::span<std::uint64_t> out) const {
  join_products(std::array{&a, &b, &c, &d}, first, out);
}

void PolynomialTransform::subtract_product(PaddedPolynomial target, CoefficientSpan a,
                                           CoefficientSpan b) const {
  if (std::min(a.size(), b.size()) <= crossover(field_, simd::tuning().poly.max_schoolbook_terms)) {
    subtract_schoolbook_product(target, a, b, field_);
    return;
  }
  std::vector<std::uint64_t> terms(a.size() + b.size() - 1);
  const std::size_t length = length_for(terms.size());
  product(split(a, length), split(b, length), 0, terms);
  residue_kernels(field_).subtract(field_.constants(), target.data, terms.data(), target.data,
                                   terms.size());
}

/// Garner's method finds the digits of each coefficient, whose places are products of the primes.
/// A digit is no residue of the field, but the kernels multiply any number below 2^50.
void PolynomialTransform::join_products(std::span<const Leaves* const> factors, std::size_t first,
                                        std::span<std::uint64_t> out) const {
  const PolyKernels& kernels = simd::kernels<PolyKernels>();
  const std::size_t length = factors[0]->length;
  AlignedVector<std::uint64_t> sums(factors[0]->words.size());
  std::ranges::fill(out, 0);
  for (std::size_t i = 0; i * length < sums.size(); ++i) {
    const Prime& prime = primes_[i];
    const simd::Modulus& modulus = prime.field.constants();
    std::uint64_t* const sum = &sums[i * length];
    for (std::size_t j = 0; j < factors.size(); j += 2) {
      kernels.multiply_leaves(sum, length, &factors[j]->words[i * length],
                              &factors[j + 1]->words[i * length], prime.roots.data(), modulus);
    }
    const std::uint64_t inverse_order = modulus.p - (modulus.p - 1) / (length / PolyKernels::leaf);
    kernels.join(sum, length, prime.inverse_roots.data(),
                 prime.field.multiply(inverse_order, prime.inverse_place), modulus);
    std::uint64_t* const digits = sum + first;
    for (std::size_t j = 0; j < i; ++j) {
      residue_kernels(prime.field)
          .subtract_multiple(modulus, prime.places[j], &sums[j * length + first], digits, digits,
                             out.size());
    }
    residue_kernels(field_).subtract_multiple(field_.constants(), field_.negate(prime.place),
                                              digits, out.data(), out.data(), out.size());
  }
}

}  // namespace residua::detail
