#include "residua/poly/detail/transform.hpp"

#include <algorithm>
#include <bit>
#include <map>
#include <utility>

#include "residua/poly/detail/euclid.hpp"
#include "residua/simd/active_tuning.hpp"
#include "residua/simd/dispatch.hpp"

namespace residua::detail {
namespace {

using multimod::Field;
using simd::PolyKernels;

constexpr std::size_t leaf_size = PolyKernels::block;

std::size_t leaf_count(std::size_t size) {
  return std::bit_ceil(std::max(size, 2 * leaf_size)) / leaf_size;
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

/// The first `count` powers, a power of two, in bit-reversed order.
std::vector<std::uint64_t> reversed_powers(std::uint64_t root, std::size_t count,
                                           const Field& field) {
  std::vector<std::uint64_t> powers(count, 1);
  for (std::size_t known = 1; known < count; known *= 2) {
    const std::uint64_t factor = field.power(root, count / (2 * known));
    for (std::size_t i = 0; i < known; ++i) {
      powers[known + i] = field.multiply(powers[i], factor);
    }
  }
  return powers;
}

}  // namespace

Field PolynomialTransform::prime_below(std::uint64_t limit, std::size_t max_size) {
  const std::uint64_t step = leaf_count(max_size);
  // Callers ask for the same few primes again and again.
  thread_local std::map<std::pair<std::uint64_t, std::uint64_t>, std::uint64_t> known;
  const auto [entry, is_new] = known.try_emplace({step, limit}, (limit - 2) / step * step + 1);
  std::uint64_t& candidate = entry->second;
  while (is_new && !modp::is_prime(candidate)) {
    candidate -= step;
  }
  return {candidate, modp::detail::KnownPrime{}};
}

PolynomialTransform::PolynomialTransform(const Field& field, std::size_t max_size) : field_(field) {
  const std::size_t order = leaf_count(max_size);
  const std::uint64_t root = root_of_unity(order, field);
  roots_ = reversed_powers(root, order / 2, field);
  inverse_roots_ = reversed_powers(field.inverse(root), order / 2, field);
}

PolynomialTransform::Leaves PolynomialTransform::split(CoefficientSpan polynomial,
                                                       std::size_t size) const {
  Leaves leaves(leaf_count(size) * leaf_size);
  std::copy_n(polynomial.begin(), std::min(polynomial.size(), leaves.size), leaves.data);
  for (std::size_t i = leaves.size; i < polynomial.size(); ++i) {
    std::uint64_t& folded = leaves.data[i & (leaves.size - 1)];
    folded = field_.add(folded, polynomial[i]);
  }
  simd::kernels<PolyKernels>().split(leaves.data, leaves.size, roots_.data(), field_.constants());
  return leaves;
}

ResiduePolynomial PolynomialTransform::sum_of_products(const Leaves& a, const Leaves& b,
                                                       const Leaves& c, const Leaves& d) const {
  Leaves sum(a.size);
  add_product(sum, a, b);
  add_product(sum, c, d);
  return join(std::move(sum));
}

void PolynomialTransform::subtract_product(PaddedPolynomial target, CoefficientSpan a,
                                           CoefficientSpan b) const {
  if (std::min(a.size(), b.size()) <= simd::tuning().poly.max_schoolbook_terms) {
    subtract_schoolbook_product(target, a, b, field_);
    return;
  }
  const std::size_t size = a.size() + b.size() - 1;
  Leaves leaves(leaf_count(size) * leaf_size);
  add_product(leaves, split(a, size), split(b, size));
  const ResiduePolynomial product = join(std::move(leaves));
  const std::uint64_t minus_one = field_.negate(1);
  simd::kernels<PolyKernels>().convolve(target.data, product.size, &minus_one, 1, product.data,
                                        field_.constants());
}

void PolynomialTransform::add_product(Leaves& sum, const Leaves& a, const Leaves& b) const {
  simd::kernels<PolyKernels>().multiply_leaves(sum.data, sum.size, a.data, b.data, roots_.data(),
                                               field_.constants());
}

ResiduePolynomial PolynomialTransform::join(Leaves leaves) const {
  const std::uint64_t scale = field_.negate((field_.modulus() - 1) / (leaves.size / leaf_size));
  simd::kernels<PolyKernels>().join(leaves.data, leaves.size, inverse_roots_.data(), scale,
                                    field_.constants());
  leaves.trim();
  return leaves;
}

}  // namespace residua::detail
