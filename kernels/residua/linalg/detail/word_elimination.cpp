#include "residua/linalg/detail/word_elimination.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <functional>
#include <limits>
#include <type_traits>
#include <vector>

#include "residua/linalg/detail/word_factors.hpp"
#include "residua/multimod/bounds.hpp"
#include "residua/multimod/digits.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::detail {
namespace {

constexpr std::size_t most_limbs = 10;
/// How many times longer the rows of a matrix may be if it is very sparse.
constexpr std::size_t most_sparse_gain = 8;

/// Calls `function` with the least compiled number of limbs that is at least `limbs`.
template <std::size_t Limbs = 1, class Function>
auto with_limbs(std::size_t limbs, Function function) {
  if constexpr (Limbs < most_limbs) {
    if (limbs > Limbs) {
      return with_limbs<Limbs + (Limbs < 6 ? 1 : 2)>(limbs, function);
    }
  }
  return function(std::integral_constant<std::size_t, Limbs>{});
}

/// The value within a relative error of 2^-52, or infinity.
double approximately(const mpz_class& value) {
  const std::size_t size = mpz_size(value.get_mpz_t());
  const mp_limb_t low = value.get_mpz_t()->_mp_d[0] * size;
  if (size <= 1 && low >> 63 == 0) {
    return static_cast<double>(static_cast<std::int64_t>(low));
  }
  return size <= most_limbs ? value.get_d() : std::numeric_limits<double>::infinity();
}

/// The product of the `count` largest square roots, each taken as at least 1.
double product_of_norms(std::span<double> squares, std::size_t count) {
  count = std::min(count, squares.size());
  if (count < squares.size()) {
    std::ranges::nth_element(squares, squares.begin() + count, std::greater{});
  }
  double product = 1;
  for (const double square : squares.first(count)) {
    product *= std::sqrt(std::max(square, 1.0));
  }
  return product;
}

/// The gain from zeros, of which few survive the elimination unless rows start with few entries.
std::size_t sparse_gain(const IntegerMatrix& a, std::size_t filled) {
  constexpr std::size_t full_row = 32;
  if (3 * filled >= a.size()) {
    return 1;
  }
  return std::clamp<std::size_t>(full_row * a.rows() / (filled + 1), 2, most_sparse_gain);
}

/// The limbs that hold, with its sign, a minor of at most `order` rows times 2^extra_bits, by
/// Hadamard's bound. Nothing if `order` steps with these right-hand sides take longer than primes.
std::optional<std::size_t> limbs_for(const IntegerMatrix& a, std::size_t order, std::size_t sides,
                                     std::size_t extra_bits) {
  const std::size_t length = order + std::min(sides, order) / 2;
  const std::size_t most_row_limbs = simd::tuning().linalg.most_word_row_limbs;
  if (length > most_sparse_gain * most_row_limbs / 2) {
    return std::nullopt;
  }
  std::vector<double> squares(a.rows() + a.cols());
  const std::span rows = std::span(squares).first(a.rows());
  const std::span cols = std::span(squares).last(a.cols());
  std::size_t filled = 0;
  for (std::size_t i = 0; i < a.rows(); ++i) {
    double sum = 0;
    for (std::size_t j = 0; j < a.cols(); ++j) {
      const double entry = approximately(a(i, j));
      sum += entry * entry;
      cols[j] += entry * entry;
      filled += entry != 0 ? 1 : 0;
    }
    rows[i] = sum;
  }
  constexpr double rounding_margin = 1.001;
  const double bound = std::min(product_of_norms(rows, order), product_of_norms(cols, order));
  if (bound > 0x1p1000) {
    return std::nullopt;
  }
  const std::size_t limbs = (std::ilogb(bound * rounding_margin) + 1 + extra_bits) / 64 + 1;
  if (limbs > most_limbs || limbs * length > sparse_gain(a, filled) * most_row_limbs) {
    return std::nullopt;
  }
  return limbs;
}

template <std::size_t Limbs>
mpz_class determinant_of(const WordFactors<Limbs>& factors) {
  WideWord<Limbs> word = factors.determinant();
  mpz_class value;
  IntegerWriter().write(value, word.limbs);
  return value;
}

/// The inverse from one word for each entry, for matrices whose minors are far below the bound.
/// Modulo 2^64, a times the numerators is the denominator times the identity. Where both sides are
/// below 2^63, they are equal.
std::optional<multimod::Fraction> try_short_inverse(const IntegerMatrix& a) {
  const std::size_t growth_bits = multimod::max_bits(a) + std::bit_width(a.rows());
  if (growth_bits >= 63) {
    return std::nullopt;
  }
  const WordFactors<1> factors(a);
  mpz_class determinant = determinant_of(factors);
  // A determinant that wrapped around is seldom this short.
  if (determinant == 0 || growth_bits + multimod::bit_length(determinant) > 63) {
    return std::nullopt;
  }
  IntegerMatrix adjugate = factors.adjugate_times(nullptr);
  if (growth_bits + multimod::max_bits(adjugate) > 63) {
    return std::nullopt;
  }
  return multimod::Fraction{std::move(adjugate), std::move(determinant)};
}

/// Cramer's rule: a numerator is a sum of minors times entries of b.
std::optional<multimod::Fraction> solve_within_bound(const IntegerMatrix& a,
                                                     const IntegerMatrix* b) {
  const std::size_t side_bits =
      b != nullptr ? multimod::max_bits(*b) + std::bit_width(a.rows()) : 0;
  const std::optional<std::size_t> limbs =
      limbs_for(a, a.rows(), b != nullptr ? b->cols() : a.rows(), side_bits);
  if (!limbs) {
    return std::nullopt;
  }
  return with_limbs(*limbs, [&](auto count) -> std::optional<multimod::Fraction> {
    const WordFactors<count()> factors(a);
    if (factors.rank() < a.rows()) {
      return std::nullopt;
    }
    return multimod::Fraction{factors.adjugate_times(b), determinant_of(factors)};
  });
}

}  // namespace

std::optional<mpz_class> word_determinant(const IntegerMatrix& a) {
  const std::optional<std::size_t> limbs = limbs_for(a, a.rows(), 0, 0);
  if (!limbs) {
    return std::nullopt;
  }
  return with_limbs(*limbs, [&](auto count) { return determinant_of(WordFactors<count()>(a)); });
}

std::optional<multimod::Fraction> word_solve(const IntegerMatrix& a, const IntegerMatrix* b) {
  std::optional<multimod::Fraction> x;
  if (b == nullptr && a.rows() <= simd::tuning().linalg.largest_word_inverse_size) {
    x = try_short_inverse(a);
  }
  if (!x) {
    x = solve_within_bound(a, b);
  }
  if (x) {
    multimod::normalise(*x, x->denominator, {});
  }
  return x;
}

std::size_t word_rank_bound(const IntegerMatrix& a) {
  return WordFactors<1>(a).rank();
}

bool word_proves_rank(const IntegerMatrix& a, std::size_t bound) {
  const std::optional<std::size_t> limbs = limbs_for(a, bound + 1, 0, 0);
  return limbs &&
         with_limbs(*limbs, [&](auto count) { return WordFactors<count()>(a).rank(); }) == bound;
}

}  // namespace residua::detail
