#include "residua/poly/detail/transform_division.hpp"

#include <algorithm>
#include <bit>
#include <span>
#include <vector>

#include "residua/modp/detail/kernels.hpp"
#include "residua/poly/detail/euclid.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::detail {
namespace {

/// The quotient of `terms` terms that a power of x has on division by b. That division takes blocks
/// of half the size, so the recursion is Newton's iteration.
std::vector<std::uint64_t> reciprocal_of(const PaddedPolynomial& b, std::size_t terms,
                                         const PolynomialTransform& transform) {
  const ResiduePolynomial top(b.residues().last(std::min(terms, b.size)));
  ResiduePolynomial power(top.size + terms - 1);
  power.data[power.size - 1] = 1;
  std::vector<std::uint64_t> reciprocal(terms);
  divide_by_transform(power, top, transform, reciprocal.data());
  return reciprocal;
}

/// Subtracts a product that cancels all of `a` from x^size on. It is known modulo x^length - 1,
/// with size <= length, which suffices because the difference is that short.
void cancel_top(std::span<std::uint64_t> a, std::span<const std::uint64_t> wrapped_product,
                std::size_t length, const multimod::Field& field) {
  const auto& kernels = modp::detail::residue_kernels(field);
  const std::size_t size = wrapped_product.size();
  for (std::size_t i = length; i < a.size(); i += length) {
    kernels.add(field.constants(), a.data(), &a[i], a.data(), std::min(size, a.size() - i));
  }
  kernels.subtract(field.constants(), a.data(), wrapped_product.data(), a.data(), size);
  std::ranges::fill(a.subspan(size), 0);
}

/// The reciprocal gives each block of the quotient by one product. Requires a.size >= b.size.
void divide_in_blocks(PaddedPolynomial& a, const PaddedPolynomial& b,
                      const PolynomialTransform& transform, std::uint64_t* quotient) {
  const std::size_t length = PolynomialTransform::length_for(b.size - 1);
  const std::size_t all_terms = a.size - b.size + 1;
  const std::size_t most_terms =
      std::min(length, PolynomialTransform::length_for((all_terms + 1) / 2));
  const auto reciprocal = transform.split(reciprocal_of(b, most_terms, transform), 2 * most_terms);
  const auto divisor = transform.split(b.residues(), length);
  std::vector<std::uint64_t> part(most_terms);
  std::vector<std::uint64_t> product(b.size - 1);
  while (a.size >= b.size) {
    part.resize(std::min(a.size - b.size + 1, most_terms));
    const std::size_t rest = a.size - b.size + 1 - part.size();
    transform.product(transform.split(a.residues().last(part.size()), 2 * most_terms), reciprocal,
                      most_terms - 1, part);
    transform.product(transform.split(part, length), divisor, 0, product);
    cancel_top({a.data + rest, a.size - rest}, product, length, transform.field());
    a.size -= part.size();
    a.trim();
    if (quotient != nullptr) {
      std::ranges::copy(part, quotient + rest);
    }
  }
}

/// Finds one term of the quotient, and returns how far the degree of a has fallen.
std::size_t cancel_leading_term(PaddedPolynomial& a, const PaddedPolynomial& b,
                                const multimod::Field& field, std::uint64_t* quotient) {
  const std::size_t shift = a.size - b.size;
  PaddedPolynomial top = {a.data + shift, b.size};
  divide(top, b, field, quotient == nullptr ? nullptr : quotient + shift);
  a.trim();
  return shift + b.size - a.size;
}

/// Terms of a quotient that lie this far apart are found faster one by one.
std::size_t min_sparse_gap(std::size_t divisor_size) {
  return divisor_size / 32 + 32;
}

}  // namespace

bool division_repays_transform(std::size_t a_size, std::size_t b_size,
                               const multimod::Field& field) {
  if (a_size < b_size + PaddedPolynomial::padding || b_size <= PaddedPolynomial::padding) {
    return false;
  }
  // Where one of quotient and divisor is much the longer, the reciprocal costs next to nothing.
  const std::size_t terms = a_size - b_size + 1;
  return terms * b_size >
         (terms + b_size) *
             PolynomialTransform::crossover(field, simd::tuning().poly.max_long_division_terms / 2);
}

void divide_by_transform(PaddedPolynomial& a, const PaddedPolynomial& b,
                         const PolynomialTransform& transform, std::uint64_t* quotient) {
  if (quotient != nullptr && a.size >= b.size) {
    std::fill_n(quotient, a.size - b.size + 1, 0);
  }
  do {
    if (!division_repays_transform(a.size, b.size, transform.field())) {
      divide(a, b, transform.field(), quotient);
      return;
    }
  } while (cancel_leading_term(a, b, transform.field(), quotient) >= min_sparse_gap(b.size));
  if (a.size >= b.size) {
    divide_in_blocks(a, b, transform, quotient);
  }
}

}  // namespace residua::detail
