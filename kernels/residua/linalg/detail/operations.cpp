#include <algorithm>
#include <utility>

#include "residua/linalg/detail/clearing.hpp"
#include "residua/linalg/detail/lifting.hpp"
#include "residua/linalg/detail/methods.hpp"
#include "residua/linalg/detail/schur_determinant.hpp"
#include "residua/linalg/detail/singletons.hpp"
#include "residua/linalg/detail/word_elimination.hpp"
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
    std::optional<Fraction> x = word_solve(a, &b);
    if (!x) {
      const Singletons singletons = find_singletons(a);
      if (substitution_solves(a, singletons, b.cols())) {
        x = solve_by_substitution(a, singletons, &b, context);
      }
    }
    if (x) {
      return std::move(*x);
    }
    x = lift_square_system(a, b, context);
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

}  // namespace residua::detail
