#include <algorithm>
#include <functional>
#include <optional>
#include <span>
#include <utility>

#include "residua/core/detail/observe.hpp"
#include "residua/linalg/detail/clearing.hpp"
#include "residua/linalg/detail/lifting.hpp"
#include "residua/linalg/detail/methods.hpp"
#include "residua/linalg/detail/product.hpp"
#include "residua/linalg/detail/singletons.hpp"
#include "residua/linalg/detail/try_profile.hpp"
#include "residua/linalg/detail/word_elimination.hpp"
#include "residua/linalg/detail/word_limbs.hpp"
#include "residua/multimod/bounds.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::detail {
namespace {

/// Whether the coefficients x of `cols` hold in the rows without a pivot. A block of rows at a time
/// keeps the product about as small as x.
bool holds_in_other_rows(const IntegerMatrix& a, const Profile& profile, const Indices& cols,
                         const Fraction& x, const Context& context) {
  const std::size_t block_rows = std::max<std::size_t>(profile.rank, 32);
  const std::span pivots = std::span(profile.cols).first(profile.rank);
  mpz_class expected;
  for (std::size_t first = profile.rank; first < a.rows(); first += block_rows) {
    const std::span rows =
        std::span(profile.rows).subspan(first, std::min(block_rows, a.rows() - first));
    const IntegerMatrix image =
        integer_product(submatrix(a, rows, pivots), x.numerators, {context.threads});
    for (std::size_t i = 0; i < rows.size(); ++i) {
      for (std::size_t j = 0; j < cols.size(); ++j) {
        expected = x.denominator * a(rows[i], cols[j]);
        if (image(i, j) != expected) {
          return false;
        }
      }
    }
    report_progress(context, "proof", first + rows.size(), a.rows());
  }
  return true;
}

/// The relations from the square system on the pivot rows, if the profile is the true one.
std::optional<Relations> try_pivot_rows(const IntegerMatrix& a, const Profile& profile,
                                        const Context& context) {
  const std::span rows = std::span(profile.rows).first(profile.rank);
  const std::span pivots = std::span(profile.cols).first(profile.rank);
  const auto solve = [&](const Indices& cols) -> std::optional<Fraction> {
    Fraction x = integer_solve(submatrix(a, rows, pivots), submatrix(a, rows, cols), context);
    if (profile.rank == a.rows() || word_proves_rank(a, profile.rank) ||
        holds_in_other_rows(a, profile, cols, x, context)) {
      return x;
    }
    return std::nullopt;
  };
  return try_profile(a, profile, 0, std::ref(solve), context);
}

/// The square system pays for its copy if it is small, sparse or triangular, or if primes would
/// have to carry many further rows. Measured by configs/peers/echelon.yaml.
bool pivot_rows_win(const IntegerMatrix& a, std::size_t rank, std::size_t singletons) {
  return 2 * singletons >= rank || word_limbs_for(a, rank, a.cols() - rank, 0) ||
         (a.rows() >= 2 * rank && !lifting_wins(a, rank, multimod::max_bits(a)));
}

/// Whether a wide matrix goes straight to lifting, which finds a profile on its way.
bool lifts_at_once(const IntegerMatrix& a, std::size_t singletons) {
  return a.rows() >= simd::tuning().linalg.least_dense_size && 2 * singletons < a.rows() &&
         lifting_wins(a, a.rows(), multimod::max_bits(a)) &&
         !word_limbs_for(a, a.rows(), a.cols() - a.rows(), 0);
}

/// For a matrix that is likely to have dependent columns. It must be wide if there is no profile.
Relations dependent_relations(const IntegerMatrix& a, std::optional<Profile> profile,
                              std::size_t singletons, const Context& context) {
  if (!profile && !lifts_at_once(a, singletons)) {
    profile = guess_profile(a, 0, context);
  }
  const std::size_t rank = profile ? profile->rank : a.rows();
  if (profile && pivot_rows_win(a, rank, singletons)) {
    if (std::optional<Relations> found = try_pivot_rows(a, *profile, context)) {
      return std::move(*found);
    }
  }
  return choose_method(a, rank * (a.cols() - rank)).relations(a, 0, context);
}

}  // namespace

Relations integer_relations(const IntegerMatrix& a, const Context& context) {
  const std::size_t singletons = find_singletons(a).count;
  std::optional<Profile> profile;
  // A lower bound on the rank that reaches the number of columns is a proof.
  if (a.rows() >= a.cols()) {
    const bool is_small = a.rows() <= simd::tuning().linalg.largest_word_rank_size;
    if (singletons == a.cols() || (is_small && word_rank_bound(a) == a.cols()) ||
        profile.emplace(guess_profile(a, 0, context)).rank == a.cols()) {
      return {first_indices(a.cols()), {IntegerMatrix(a.cols(), 0)}};
    }
  }
  if (!may_shrink(a)) {
    return dependent_relations(a, std::move(profile), singletons, context);
  }
  // Scaling rows and columns keeps the profile and the singletons.
  const Cleared parts = clear_denominators(a, 1);
  Relations found = dependent_relations(parts.integers, std::move(profile), singletons, context);
  restore_relations(parts, found.pivot_cols, found.coefficients, context);
  return found;
}

}  // namespace residua::detail
