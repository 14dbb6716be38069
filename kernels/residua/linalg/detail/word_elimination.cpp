#include "residua/linalg/detail/word_elimination.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <numeric>
#include <type_traits>
#include <utility>
#include <vector>

#include "residua/linalg/detail/word_factors.hpp"
#include "residua/linalg/detail/word_limbs.hpp"
#include "residua/multimod/bounds.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::detail {
namespace {

/// Calls `function` with `limbs` as a constant.
template <std::size_t Limbs = 1, class Function>
auto with_limbs(std::size_t limbs, Function function) {
  if constexpr (Limbs < most_word_limbs) {
    if (limbs > Limbs) {
      return with_limbs<Limbs + 1>(limbs, function);
    }
  }
  return function(std::integral_constant<std::size_t, Limbs>{});
}

template <std::size_t Limbs>
mpz_class integer_of(WideWord<Limbs> word) {
  mpz_class value;
  IntegerWriter().write(value, word.limbs);
  return value;
}

std::int64_t signed_value(WideWord<1> word) {
  return static_cast<std::int64_t>(word.limbs[0]);
}

std::uint64_t magnitude(WideWord<1> word) {
  return signed_value(word) < 0 ? -word.limbs[0] : word.limbs[0];
}

/// The normalised fraction of these parts. The denominator must not be 0.
template <std::size_t Limbs>
multimod::Fraction fraction_of(Matrix<WideWord<Limbs>> numerators, WideWord<Limbs> denominator) {
  multimod::Fraction x = {IntegerMatrix(numerators.rows(), numerators.cols()),
                          integer_of(denominator)};
  const IntegerWriter writer;
  for (std::size_t k = 0; k < numerators.size(); ++k) {
    writer.write(x.numerators.data()[k], numerators.data()[k].limbs);
  }
  multimod::normalise(x, x.denominator, {});
  return x;
}

/// Parts of one word, which must be below 2^63 in magnitude, cancel before they become integers.
template <>
multimod::Fraction fraction_of(Matrix<WideWord<1>> numerators, WideWord<1> denominator) {
  std::uint64_t common = magnitude(denominator);
  for (std::size_t k = 0; k < numerators.size() && common != 1; ++k) {
    common = std::gcd(common, magnitude(numerators.data()[k]) % common);
  }
  const int twos = std::countr_zero(common);
  const std::uint64_t inverse = simd::portable::invert_odd_word(common >> twos);
  const std::uint64_t factor = signed_value(denominator) < 0 ? -inverse : inverse;
  const auto cancelled = [&](WideWord<1> word) {
    return static_cast<std::int64_t>(static_cast<std::uint64_t>(signed_value(word) >> twos) *
                                     factor);
  };
  multimod::Fraction x = {IntegerMatrix(numerators.rows(), numerators.cols()),
                          cancelled(denominator)};
  const IntegerWriter writer;
  mpz_class* entry = x.numerators.data();
  for (const WideWord<1> word : numerators) {
    writer.write(*entry++, cancelled(word));
  }
  return x;
}

/// Whether a x is d times the identity over Z. The sums of a row of a must fit a word.
bool is_scaled_inverse(const IntegerMatrix& a, const Matrix<WideWord<1>>& x, std::int64_t d) {
  __extension__ using Sum = __int128;
  std::vector<Sum> sums(x.cols());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    sums[i] = -d;
    for (std::size_t k = 0; k < a.cols(); ++k) {
      const auto factor = static_cast<std::int64_t>(low_word(a(i, k)));
      for (std::size_t j = 0; factor != 0 && j < sums.size(); ++j) {
        sums[j] += Sum{factor} * signed_value(x(k, j));
      }
    }
    if (std::ranges::any_of(sums, [](Sum sum) { return sum != 0; })) {
      return false;
    }
  }
  return true;
}

/// The inverse from one word for each entry, for matrices whose minors are far below the bound.
/// Modulo 2^64, a times the numerators is the denominator times the identity. Where both sides are
/// below 2^63, they are equal. Longer numerators are checked by multiplying.
std::optional<multimod::Fraction> try_short_inverse(const IntegerMatrix& a) {
  const std::size_t growth_bits = multimod::max_bits(a) + std::bit_width(a.rows());
  if (growth_bits >= 63) {
    return std::nullopt;
  }
  const WordFactors<1> factors(a);
  // A determinant that wrapped around is seldom this short.
  constexpr std::size_t most_determinant_bits = 58;
  const WideWord<1> determinant = factors.determinant();
  if (determinant.is_zero() || magnitude(determinant) >> most_determinant_bits != 0) {
    return std::nullopt;
  }
  Matrix<WideWord<1>> adjugate = factors.adjugate_times(nullptr);
  std::uint64_t magnitudes = 0;
  for (const WideWord<1> word : adjugate) {
    magnitudes |= magnitude(word);
  }
  const bool is_proven =
      magnitudes >> (63 - growth_bits) == 0 ||
      (magnitudes >> 63 == 0 && is_scaled_inverse(a, adjugate, signed_value(determinant)));
  if (!is_proven) {
    return std::nullopt;
  }
  return fraction_of(std::move(adjugate), determinant);
}

/// Cramer's rule: a numerator is a sum of minors times entries of b.
std::optional<multimod::Fraction> solve_within_bound(const IntegerMatrix& a,
                                                     const IntegerMatrix* b) {
  const std::size_t side_bits =
      b != nullptr ? multimod::max_bits(*b) + std::bit_width(a.rows()) : 0;
  const std::optional<std::size_t> limbs =
      word_limbs_for(a, a.rows(), b != nullptr ? b->cols() : a.rows(), side_bits);
  if (!limbs) {
    return std::nullopt;
  }
  return with_limbs(*limbs, [&](auto count) -> std::optional<multimod::Fraction> {
    const WordFactors<count()> factors(a);
    if (factors.rank() < a.rows()) {
      return std::nullopt;
    }
    return fraction_of(factors.adjugate_times(b), factors.determinant());
  });
}

}  // namespace

std::optional<mpz_class> word_determinant(const IntegerMatrix& a) {
  const std::optional<std::size_t> limbs = word_limbs_for(a, a.rows(), 0, 0);
  if (!limbs) {
    return std::nullopt;
  }
  return with_limbs(*limbs,
                    [&](auto count) { return integer_of(WordFactors<count()>(a).determinant()); });
}

std::optional<multimod::Fraction> word_solve(const IntegerMatrix& a, const IntegerMatrix* b) {
  if (b == nullptr && a.rows() <= simd::tuning().linalg.largest_word_inverse_size) {
    if (std::optional<multimod::Fraction> x = try_short_inverse(a)) {
      return x;
    }
  }
  return solve_within_bound(a, b);
}

std::optional<std::size_t> word_rank(const IntegerMatrix& a) {
  const std::optional<std::size_t> limbs = word_limbs_for(a, std::min(a.rows(), a.cols()), 0, 0);
  if (!limbs || *limbs > 2) {
    return std::nullopt;
  }
  return with_limbs(*limbs, [&](auto count) { return WordFactors<count()>(a).rank(); });
}

std::size_t word_rank_bound(const IntegerMatrix& a) {
  return WordFactors<1>(a).rank();
}

bool word_proves_rank(const IntegerMatrix& a, std::size_t bound) {
  const std::optional<std::size_t> limbs = word_limbs_for(a, bound + 1, 0, 0);
  return limbs &&
         with_limbs(*limbs, [&](auto count) { return WordFactors<count()>(a).rank(); }) == bound;
}

}  // namespace residua::detail
