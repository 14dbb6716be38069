#include "residua/poly/detail/transform_gcd.hpp"

#include <algorithm>
#include <bit>
#include <span>

#include "residua/core/detail/parallel.hpp"
#include "residua/poly/detail/euclid.hpp"
#include "residua/poly/detail/half_gcd.hpp"
#include "residua/poly/detail/transform_division.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::detail {
namespace {

using ResidueCofactors = RemainderMatrix<ResiduePolynomial>;

// Steps in 16-bit lanes are this many times as fast. See configs/peers/modp-gcd.yaml.
constexpr std::size_t short_lane_speed_up = 7;

// From this length on, a transform repays handing it to another thread.
constexpr std::size_t min_shared_length = 2048;

// To bound the memory, transforms are no longer than this, or than an eighth of the polynomials.
constexpr std::size_t max_free_length = std::size_t{1} << 17;

std::size_t step_crossover(const multimod::Field& field, std::size_t size) {
  const bool is_short = field.modulus() <= simd::short_prime;
  return PolynomialTransform::crossover(field, size) * (is_short ? short_lane_speed_up : 1);
}

/// Multiplies column vectors by a matrix.
class TransformedMatrix {
 public:
  TransformedMatrix(const ResidueCofactors& matrix, std::size_t length,
                    const PolynomialTransform& transform, int threads)
      : transform_(transform),
        degree_(matrix.drop()),
        length_(length),
        threads_(length >= min_shared_length ? threads : 1) {
    parallel_for(threads_, 4, [&](std::size_t i) {
      entries_[i] =
          transform.split((i < 2 ? matrix.upper : matrix.lower)[i % 2].residues(), length);
    });
  }

  /// The terms from x^first on of a product that is known to have at most `size` terms. They are
  /// found in windows, where the terms that wrap around spoil only those below the window.
  ResiduePair times(const PaddedPolynomial& a, const PaddedPolynomial& b, std::size_t first,
                    std::size_t size) const {
    ResiduePair result = {ResiduePolynomial(size - first), ResiduePolynomial(size - first)};
    for (std::size_t start = first; start < size;) {
      const std::size_t low = start - std::min(start, degree_);
      const std::size_t end = size - low <= length_ ? size : start + length_ - degree_;
      std::array<PolynomialTransform::Leaves, 2> column;
      parallel_for(threads_, 2, [&](std::size_t i) {
        const auto whole = (i == 0 ? a : b).residues();
        // The last window takes all higher terms too, because they cancel only together.
        const auto below = end == size ? whole : whole.first(std::min(end, whole.size()));
        column[i] = transform_.split(below.subspan(std::min(low, below.size())), length_);
      });
      parallel_for(threads_, 2, [&](std::size_t i) {
        transform_.sum_of_products(entries_[2 * i], column[0], entries_[2 * i + 1], column[1],
                                   start - low, {result[i].data + start - first, end - start});
      });
      start = end;
    }
    result[0].trim();
    result[1].trim();
    return result;
  }

 private:
  const PolynomialTransform& transform_;
  std::size_t degree_;
  std::size_t length_;
  int threads_;
  std::array<PolynomialTransform::Leaves, 4> entries_;
};

/// The cheapest length for TransformedMatrix::times. A window costs about twice as much as the
/// transform of the matrix.
std::size_t window_length(std::size_t degree, std::size_t first, std::size_t size) {
  const auto cost = [&](std::size_t length) {
    const bool fits = size - first + std::min(first, degree) <= length;
    const std::size_t windows = fits ? 1 : (size - first - 1) / (length - degree) + 1;
    return length * std::bit_width(length) * (1 + 2 * windows);
  };
  std::size_t best = PolynomialTransform::length_for(std::min(size, 2 * degree + 2));
  for (std::size_t length = 2 * best; length < 2 * size && length <= max_free_length; length *= 2) {
    best = cost(length) < cost(best) ? length : best;
  }
  return best;
}

/// See HalfGcd.
struct TransformArithmetic {
  using Poly = ResiduePolynomial;

  static ResidueCofactors identity() {
    ResidueCofactors matrix = {{Poly(1), Poly()}, {Poly(), Poly(1)}};
    matrix.upper[0].data[0] = 1;
    matrix.lower[1].data[0] = 1;
    return matrix;
  }

  /// One below a power of two, so that the products of the recursion fill their transforms.
  static std::size_t next_drop(std::size_t size) {
    return std::bit_floor(std::min(size, std::max(max_free_length, size / 8)) / 2) - 1;
  }

  void divide(Poly& a, const Poly& b) const { divide_by_transform(a, b, transform); }

  Poly quotient(Poly& a, const Poly& b) const {
    Poly result(a.size - b.size + 1);
    divide_by_transform(a, b, transform, result.data);
    return result;
  }

  void subtract_product(Poly& target, const Poly& x, const Poly& y) const {
    target.extend(x.size + y.size - 1);
    transform.subtract_product(target, x.residues(), y.residues());
    target.trim();
  }

  ResidueCofactors product(const ResidueCofactors& left, const ResidueCofactors& right) const {
    const std::size_t size = left.drop() + right.drop() + 1;
    const TransformedMatrix matrix(left, PolynomialTransform::length_for(size), transform, threads);
    ResiduePair first = matrix.times(right.upper[0], right.lower[0], 0, size);
    ResiduePair second = matrix.times(right.upper[1], right.lower[1], 0, size);
    return {{std::move(first[0]), std::move(second[0])},
            {std::move(first[1]), std::move(second[1])}};
  }

  ResiduePair apply(const ResidueCofactors& matrix, const Poly& a, const Poly& b,
                    std::size_t cut) const {
    const std::size_t size = a.size - matrix.drop();
    return TransformedMatrix(matrix, window_length(matrix.drop(), cut, size), transform, threads)
        .times(a, b, cut, size);
  }

  /// The two cofactors of a remainder are stored below it, as lower terms of one polynomial, so
  /// that each step updates all three.
  ResidueCofactors stepwise(const Poly& whole_a, const Poly& whole_b, std::size_t drop) const {
    const std::size_t cut = whole_a.size - std::min(whole_a.size, 2 * drop + 1);
    const std::size_t room = drop + 1;
    const auto stacked = [&](const Poly& whole, std::size_t unit) {
      Poly stack(2 * room + whole.size - cut);
      stack.data[unit] = 1;
      std::ranges::copy(whole.residues().subspan(cut), stack.data + 2 * room);
      return stack;
    };
    const ResiduePair stacks = {stacked(whole_a, 0), stacked(whole_b, room)};
    PaddedPolynomial a = stacks[0];
    PaddedPolynomial b = stacks[1];
    shorten_by_euclid(a, b, a.size - drop, transform.field());
    const auto cofactor = [room](std::uint64_t* terms) {
      Poly result({terms, room});
      result.trim();
      return result;
    };
    return {{cofactor(a.data), cofactor(a.data + room)},
            {cofactor(b.data), cofactor(b.data + room)}};
  }

  const PolynomialTransform& transform;
  int threads;
  std::size_t max_stepwise_drop;
  std::size_t max_euclid_size;
};

}  // namespace

std::size_t max_euclid_size(const multimod::Field& field) {
  return step_crossover(field, simd::tuning().poly.max_euclid_size);
}

void shorten_by_half_gcd(ResiduePair& pair, const PolynomialTransform& transform,
                         const Context& context) {
  const TransformArithmetic arithmetic = {
      transform, context.threads,
      step_crossover(transform.field(), simd::tuning().poly.max_stepwise_drop),
      max_euclid_size(transform.field())};
  HalfGcd(arithmetic, context).shorten(pair);
}

}  // namespace residua::detail
