#include "residua/poly/detail/half_gcd.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <tuple>
#include <utility>
#include <vector>

#include "residua/poly/detail/euclid.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::detail {
namespace {

/// The factors of a and of b in a remainder.
using Cofactors = std::array<ResiduePolynomial, 2>;

/// The matrix that takes a and b to two successive remainders. At first they are a and b.
struct RemainderMatrix {
  RemainderMatrix() {
    for (ResiduePolynomial* diagonal : {&upper[0], &lower[1]}) {
      diagonal->extend(1);
      diagonal->data[0] = 1;
    }
  }

  /// How far the first remainder's degree is below that of a.
  std::size_t drop() const { return lower[1].size - 1; }

  Cofactors upper;
  Cofactors lower;
};

std::vector<std::uint64_t> divide_out(PaddedPolynomial& a, const PaddedPolynomial& b,
                                      const PolynomialTransform& transform) {
  std::vector<std::uint64_t> quotient(a.size < b.size ? 0 : a.size - b.size + 1);
  divide_by_halves(a, b, transform, quotient.data());
  return quotient;
}

/// One step of Euclid's algorithm, on the remainders and on their matrix.
void advance(PaddedPolynomial& a, PaddedPolynomial& b, RemainderMatrix& matrix,
             const PolynomialTransform& transform) {
  const std::vector<std::uint64_t> quotient = divide_out(a, b, transform);
  for (const std::size_t j : {0, 1}) {
    matrix.upper[j].extend(quotient.size() + matrix.lower[j].size - 1);
    transform.subtract_product(matrix.upper[j], quotient, matrix.lower[j].residues());
    matrix.upper[j].trim();
  }
  std::swap(a, b);
  std::swap(matrix.upper, matrix.lower);
}

/// half_gcd by Euclid's algorithm. The two cofactors of a remainder are stored below it, as lower
/// terms of one polynomial, so that each step updates all three.
RemainderMatrix stepwise_half_gcd(std::span<const std::uint64_t> top_a,
                                  std::span<const std::uint64_t> top_b, std::size_t drop,
                                  const multimod::Field& field) {
  const std::size_t room = drop + 1;
  ResiduePolynomial first(2 * room + top_a.size());
  ResiduePolynomial second(2 * room + top_b.size());
  first.data[0] = 1;
  second.data[room] = 1;
  std::ranges::copy(top_a, first.data + 2 * room);
  std::ranges::copy(top_b, second.data + 2 * room);
  PaddedPolynomial a = first;
  PaddedPolynomial b = second;
  shorten_by_euclid(a, b, a.size - drop, field);
  RemainderMatrix matrix;
  for (const std::size_t j : {0, 1}) {
    matrix.upper[j] = ResiduePolynomial({a.data + j * room, room});
    matrix.lower[j] = ResiduePolynomial({b.data + j * room, room});
    matrix.upper[j].trim();
    matrix.lower[j].trim();
  }
  return matrix;
}

/// Multiplies column vectors by a matrix, where the results have at most `size` coefficients.
class TransformedMatrix {
 public:
  TransformedMatrix(const RemainderMatrix& matrix, std::size_t size,
                    const PolynomialTransform& transform)
      : transform_(transform),
        size_(size),
        upper_{split(matrix.upper[0]), split(matrix.upper[1])},
        lower_{split(matrix.lower[0]), split(matrix.lower[1])} {}

  std::pair<ResiduePolynomial, ResiduePolynomial> times(const PaddedPolynomial& a,
                                                        const PaddedPolynomial& b) const {
    const PolynomialTransform::Leaves first = split(a);
    const PolynomialTransform::Leaves second = split(b);
    return {transform_.sum_of_products(upper_[0], first, upper_[1], second),
            transform_.sum_of_products(lower_[0], first, lower_[1], second)};
  }

 private:
  PolynomialTransform::Leaves split(const PaddedPolynomial& polynomial) const {
    return transform_.split(polynomial.residues(), size_);
  }

  const PolynomialTransform& transform_;
  std::size_t size_;
  std::array<PolynomialTransform::Leaves, 2> upper_;
  std::array<PolynomialTransform::Leaves, 2> lower_;
};

/// Requires a value that is no longer than the target.
void overwrite(PaddedPolynomial& target, const PaddedPolynomial& value) {
  std::fill(std::copy_n(value.data, value.size, target.data), target.data + target.size, 0);
  target.size = value.size;
}

/// Replaces a and b by the remainders that the matrix leads to.
void apply(const RemainderMatrix& matrix, PaddedPolynomial& a, PaddedPolynomial& b,
           const PolynomialTransform& transform) {
  if (matrix.drop() > 0) {
    const auto [first, second] =
        TransformedMatrix(matrix, a.size - matrix.drop(), transform).times(a, b);
    overwrite(a, first);
    overwrite(b, second);
  }
}

/// The matrix that leads to the last remainder of degree at least deg a - drop, and the next one.
/// It depends only on the top 2 drop + 1 coefficients. Requires deg a > deg b and deg a >= drop.
RemainderMatrix half_gcd(const PaddedPolynomial& whole_a, const PaddedPolynomial& whole_b,
                         std::size_t drop, const PolynomialTransform& transform) {
  if (whole_b.size + drop < whole_a.size) {
    return {};
  }
  const std::size_t cut = whole_a.size - std::min(whole_a.size, 2 * drop + 1);
  if (drop <= simd::tuning().poly.max_stepwise_drop) {
    return stepwise_half_gcd(whole_a.residues().subspan(cut), whole_b.residues().subspan(cut), drop,
                             transform.field());
  }
  ResiduePolynomial top_a(whole_a.residues().subspan(cut));
  ResiduePolynomial top_b(whole_b.residues().subspan(cut));
  PaddedPolynomial a = top_a;
  PaddedPolynomial b = top_b;
  const std::size_t least_size = a.size - drop;
  RemainderMatrix matrix = half_gcd(a, b, drop / 2, transform);
  apply(matrix, a, b, transform);
  if (b.size >= least_size) {
    advance(a, b, matrix, transform);
  }
  if (b.size >= least_size) {
    const RemainderMatrix rest = half_gcd(a, b, a.size - least_size, transform);
    const TransformedMatrix left(rest, rest.drop() + matrix.drop() + 1, transform);
    for (const std::size_t j : {0, 1}) {
      std::tie(matrix.upper[j], matrix.lower[j]) = left.times(matrix.upper[j], matrix.lower[j]);
    }
  }
  return matrix;
}

}  // namespace

void divide_by_halves(PaddedPolynomial& a, const PaddedPolynomial& b,
                      const PolynomialTransform& transform, std::uint64_t* quotient) {
  if (a.size < b.size) {
    return;
  }
  const std::size_t terms = a.size - b.size + 1;
  if (std::min(terms, b.size) <= simd::tuning().poly.max_long_division_terms) {
    divide(a, b, transform.field(), quotient);
  } else if (terms < b.size) {
    // The quotient depends on no more terms of b than it has itself.
    const std::size_t cut = b.size - terms;
    PaddedPolynomial top{a.data + cut, a.size - cut};
    divide_by_halves(top, ResiduePolynomial(b.residues().subspan(cut)), transform, quotient);
    a.size = b.size - 1;
    transform.subtract_product(a, {quotient, terms}, b.residues().first(cut));
    a.trim();
  } else {
    const std::size_t half = terms / 2;
    PaddedPolynomial top{a.data + half, a.size - half};
    divide_by_halves(top, b, transform, quotient + half);
    a.size = half + top.size;
    a.trim();
    divide_by_halves(a, b, transform, quotient);
  }
}

void shorten_by_half_gcd(PaddedPolynomial& a, PaddedPolynomial& b,
                         const PolynomialTransform& transform) {
  while (b.size > simd::tuning().poly.max_euclid_size) {
    divide_out(a, b, transform);
    std::swap(a, b);
    if (b.size > simd::tuning().poly.max_euclid_size) {
      // One below a power of two, so that the products of the recursion fill their transforms.
      const std::size_t drop = std::bit_floor(a.size / 2) - 1;
      apply(half_gcd(a, b, drop, transform), a, b, transform);
    }
  }
}

}  // namespace residua::detail
