#include <algorithm>
#include <functional>
#include <utility>

#include "residua/linalg/detail/clearing.hpp"
#include "residua/linalg/detail/lifting.hpp"
#include "residua/linalg/detail/methods.hpp"
#include "residua/linalg/detail/product.hpp"
#include "residua/linalg/detail/schur_determinant.hpp"
#include "residua/linalg/detail/singletons.hpp"
#include "residua/linalg/detail/try_profile.hpp"
#include "residua/linalg/detail/word_elimination.hpp"
#include "residua/linalg/detail/word_limbs.hpp"
#include "residua/multimod/bounds.hpp"
#include "residua/multimod/digits.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::detail {
namespace {

/// Whether substitution leaves so small a core that it pays, although it lengthens the core's
/// right-hand sides.
bool are_half(const Singletons& singletons) {
  return 2 * singletons.count >= singletons.rows.size();
}

/// Whether substitution on GMP's integers may fall behind the vector kernels.
bool is_large_and_dense(const IntegerMatrix& a) {
  return a.rows() >= simd::tuning().linalg.least_dense_size &&
         4 * static_cast<std::size_t>(std::ranges::count(a, 0)) < 3 * a.size();
}

/// A few primes are faster for a dense matrix whose pivots are mostly 1. They spend memory on the
/// zeros too, which is limited here to 32 MB.
bool substitution_inverts(const IntegerMatrix& a, const Singletons& singletons) {
  constexpr std::size_t most_residue_bits = std::size_t{1} << 28;
  return are_half(singletons) && (!is_large_and_dense(a) ||
                                  a.size() * a.rows() * multimod::max_bits(a) > most_residue_bits ||
                                  multimod::bit_length(product_of(a, singletons)) > a.rows());
}

/// In a dense matrix, a core would get right-hand sides too long to lift, and with short entries
/// the vector kernels gain on every further side.
bool substitution_solves(const IntegerMatrix& a, const Singletons& singletons, std::size_t sides) {
  return are_half(singletons) && (!is_large_and_dense(a) ||
                                  (singletons.count == a.rows() && sides <= multimod::max_bits(a)));
}

/// Requires a square matrix. Nothing if it is singular, or neither small, sparse nor triangular.
std::optional<Fraction> solve_without_primes(const IntegerMatrix& a, const IntegerMatrix& b,
                                             const Context& context) {
  if (std::optional<Fraction> x = word_solve(a, &b)) {
    return x;
  }
  const Singletons singletons = find_singletons(a);
  if (!substitution_solves(a, singletons, b.cols())) {
    return std::nullopt;
  }
  return solve_by_substitution(a, singletons, &b, context);
}

/// A ColumnSolver that solves on the pivot rows, and checks the other rows by a product.
std::optional<Fraction> solve_on_pivot_rows(const IntegerMatrix& a, const Profile& profile,
                                            const Indices& cols, const Context& context) {
  const std::span pivots = std::span(profile.cols).first(profile.rank);
  const std::span rows = std::span(profile.rows).first(profile.rank);
  const std::span others = std::span(profile.rows).subspan(profile.rank);
  std::optional<Fraction> x =
      solve_without_primes(submatrix(a, rows, pivots), submatrix(a, rows, cols), context);
  if (!x || others.empty() || word_proves_rank(a, profile.rank)) {
    return x;
  }
  const IntegerMatrix image = integer_product(submatrix(a, others, pivots), x->numerators, context);
  for (std::size_t i = 0; i < others.size(); ++i) {
    for (std::size_t j = 0; j < cols.size(); ++j) {
      if (image(i, j) != x->denominator * a(others[i], cols[j])) {
        return std::nullopt;
      }
    }
  }
  return x;
}

/// The relations of a matrix that is likely to have some. Lifting finds a profile on its way, so a
/// large dense matrix is spared that of guess_profile.
Relations dependent_relations(const IntegerMatrix& a, std::optional<Profile> profile,
                              const Context& context) {
  const std::size_t singletons = find_singletons(a).count;
  if (!profile && (2 * singletons >= a.rows() || !is_large_and_dense(a))) {
    profile = guess_profile(a, 0, context);
  }
  const std::size_t rank = profile ? profile->rank : a.rows();
  if (profile && rank > 0 &&
      (2 * singletons >= rank || word_limbs_for(a, rank, a.cols() - rank, 0))) {
    const auto solve = [&](const Indices& cols) {
      return solve_on_pivot_rows(a, *profile, cols, context);
    };
    if (std::optional<Relations> found = try_profile(a, *profile, 0, std::ref(solve), context)) {
      return std::move(*found);
    }
  }
  return choose_method(a, rank * (a.cols() - rank)).relations(a, 0, context);
}

/// Whether to take the common divisors out of the rows and columns. Short entries have too little
/// in common to pay for the divisions.
bool may_shrink(const IntegerMatrix& a) {
  constexpr std::size_t short_bits = 24;
  return multimod::max_bits(a) > short_bits;
}

/// The proof is a relation for each dependent column, so columns should be the fewer.
std::size_t rank_by_relations(const IntegerMatrix& a, const Context& context) {
  if (a.rows() < a.cols()) {
    return rank_by_relations(transposed(a), context);
  }
  return choose_method(a, a.cols()).relations(a, a.cols(), context).pivot_cols.size();
}

}  // namespace

Fraction integer_inverse(const IntegerMatrix& a, const Context& context) {
  const Singletons singletons = find_singletons(a);
  std::optional<Fraction> x;
  if (!are_half(singletons) || a.rows() <= simd::tuning().linalg.largest_plain_size) {
    x = word_solve(a, nullptr);
  }
  if (!x && substitution_inverts(a, singletons)) {
    x = solve_by_substitution(a, singletons, nullptr, context);
  }
  return x ? std::move(*x) : choose_method(a, a.size()).inverse(a, context);
}

Fraction integer_solve(const IntegerMatrix& a, const IntegerMatrix& b, const Context& context) {
  if (a.rows() == a.cols()) {
    std::optional<Fraction> x = solve_without_primes(a, b, context);
    if (!x) {
      x = lift_square_system(a, b, context);
    }
    if (x) {
      return std::move(*x);
    }
  }
  const IntegerMatrix system = side_by_side(a, b);
  auto [pivot_cols, x] =
      choose_method(system, a.cols() * b.cols()).relations(system, a.cols(), context);
  if (!pivot_cols.empty() && pivot_cols.back() >= a.cols()) {
    throw NoSolution("the system is inconsistent: it has no solution");
  }
  x.numerators = place_rows(std::move(x.numerators), pivot_cols, a.cols());
  return std::move(x);
}

mpz_class integer_determinant(const IntegerMatrix& a, const Context& context) {
  const Singletons singletons = find_singletons(a);
  if (singletons.count == a.rows()) {
    return product_of(a, singletons);
  }
  std::optional<mpz_class> value = word_determinant(a);
  if (!value && singletons.count > 0) {
    value = product_of(a, singletons) * integer_determinant(core_of(a, singletons), context);
  }
  if (!value) {
    value = schur_determinant(a, context);
  }
  return value ? std::move(*value) : choose_method(a, 1).determinant(a, context);
}

std::size_t integer_rank(const IntegerMatrix& a, const Context& context) {
  const std::size_t full = std::min(a.rows(), a.cols());
  const Singletons singletons = find_singletons(a);
  if (singletons.count > 0 && 2 * singletons.count >= full) {
    return singletons.count + integer_rank(core_of(a, singletons), context);
  }
  if (full <= simd::tuning().linalg.largest_plain_size) {
    if (const std::optional<std::size_t> found = word_rank(a)) {
      return *found;
    }
  }
  const bool is_small = full <= simd::tuning().linalg.largest_word_rank_size;
  const std::size_t bound = is_small ? word_rank_bound(a) : guess_profile(a, 0, context).rank;
  if (bound == full || word_proves_rank(a, bound)) {
    return bound;
  }
  return may_shrink(a) ? rank_by_relations(clear_denominators(a, 1).integers, context)
                       : rank_by_relations(a, context);
}

Relations integer_relations(const IntegerMatrix& a, const Context& context) {
  const bool is_small = a.cols() <= simd::tuning().linalg.largest_word_rank_size;
  std::optional<Profile> profile;
  if (a.rows() >= a.cols()) {
    const bool is_evident =
        find_singletons(a).count == a.cols() || (is_small && word_rank_bound(a) == a.cols());
    if (is_evident || profile.emplace(guess_profile(a, 0, context)).rank == a.cols()) {
      return {first_indices(a.cols()), {IntegerMatrix(a.cols(), 0)}};
    }
  }
  if (!may_shrink(a)) {
    return dependent_relations(a, std::move(profile), context);
  }
  const Cleared parts = clear_denominators(a, 1);
  Relations found = dependent_relations(parts.integers, std::move(profile), context);
  restore_relations(parts, found.pivot_cols, found.coefficients, context);
  return found;
}

}  // namespace residua::detail
