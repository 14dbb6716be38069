#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>
#include <optional>

#include "residua/linalg/detail/batch_elimination.hpp"
#include "residua/linalg/detail/border.hpp"
#include "residua/linalg/detail/dixon/system.hpp"
#include "residua/linalg/detail/lifting.hpp"
#include "residua/linalg/detail/methods.hpp"
#include "residua/linalg/detail/try_profile.hpp"
#include "residua/multimod/bounds.hpp"

namespace residua::detail::multimodular {
namespace {

using multimod::Batch;
using multimod::Lanes;
using multimod::LaneView;

/// A bound on the minors of [A B] that have at most one column of B: those of Cramer's rule, and
/// if A has spare rows, those that are all 0 just if A X = B has a solution.
double system_bits(MatrixView<const mpz_class> system, std::size_t order) {
  const auto norms = [&](std::size_t first, std::size_t count) {
    return multimod::row_norm_bits(system.block(0, first, system.rows(), count).transposed());
  };
  std::vector<double> cols = norms(0, order);
  cols.push_back(norms(order, system.cols() - order).front());
  std::sort(cols.begin(), cols.end(), std::greater{});
  const std::size_t size = std::min(order + 1, system.rows());
  return std::min(multimod::sum_of_largest(cols, size),
                  multimod::sum_of_largest(multimod::row_norm_bits(system), size));
}

/// The X with A X = B for the system [A B], if there is one. Requires that A has `order` columns
/// and no leading minor that is 0, and that B has a column.
std::optional<Fraction> solve_by_primes(const IntegerMatrix& system, std::size_t order,
                                        Hybrid hybrid, const Context& context) {
  const std::size_t sides = system.cols() - order;
  const double bound_bits = system_bits(system, order);
  const multimod::Digits digits(system);
  const auto image = [&](const Batch& batch, LaneView out, Lanes& determinant) {
    const multimod::LaneMatrix work = batch.matrix(system.rows(), system.cols());
    batch.reduce(digits, work.view);
    solve_negated(batch, work.view, order, determinant);
    batch.copy(work.view.block(0, order, order, sides), out);
    return batch.is_zero(work.view.block(order, order, system.rows() - order, sides), determinant);
  };
  const auto residual_bits = [&](double numerator_bits, double denominator_bits) {
    return multimod::max_bits(system) + std::max(numerator_bits, denominator_bits) +
           std::log2(order + 1);
  };
  multimod::BorderSolver border;
  if (tries_border(hybrid, order, sides, bound_bits)) {
    border = [&] {
      const MatrixView<const mpz_class> all = system.view();
      return solve_border(
          {{}, all.block(0, 0, all.rows(), order), all.block(0, order, all.rows(), sides)},
          equation_bits(multimod::max_bits(system), order), context);
    };
  }
  return multimod::recover(
      {.rows = order,
       .cols = sides,
       .bound_bits = bound_bits,
       .products = static_cast<double>(system.rows() * order) * (order / 3.0 + sides),
       .workspace = system.size(),
       .image = std::ref(image),
       .takes_bundles = true},
      std::ref(residual_bits), context, border);
}

std::optional<Fraction> solve_columns_by_primes(const IntegerMatrix& a, const Profile& profile,
                                                const Indices& cols, Hybrid hybrid,
                                                const Context& context) {
  Indices order(profile.cols.begin(), profile.cols.begin() + profile.rank);
  order.insert(order.end(), cols.begin(), cols.end());
  return solve_by_primes(submatrix(a, profile.rows, order), profile.rank, hybrid, context);
}

std::optional<Relations> try_lifting(const IntegerMatrix& a, std::size_t bits,
                                     std::size_t first_wanted, const dixon::Field& field,
                                     Hybrid hybrid, const Context& context) {
  const dixon::System system(a, bits, a.cols(), field, context);
  const Profile& profile = system.profile();
  const auto solve = [&](const Indices& cols) {
    const double minor_bits = system.crude_minor_bits();
    if (lifting_wins(a, profile.rank, bits) &&
        !tries_border(hybrid, profile.rank, cols.size(), minor_bits)) {
      return system.solve(cols, minor_bits);
    }
    return solve_columns_by_primes(a, profile, cols, hybrid, context);
  };
  return try_profile(a, profile, first_wanted, std::ref(solve), context);
}

}  // namespace

Relations relations(const IntegerMatrix& a, std::size_t first_wanted, const Context& context,
                    Hybrid hybrid) {
  const std::size_t bits = multimod::max_bits(a);
  // Lifting finds its own profile. Where it would lose at full rank, it may win at the true one.
  std::optional<Profile> first;
  const bool lifts = lifting_wins(a, std::min(a.rows(), a.cols()), bits) ||
                     lifting_wins(a, first.emplace(guess_profile(a, 0, context)).rank, bits);
  for (std::size_t k = 0; lifts && k < dixon::short_primes.size(); ++k) {
    if (auto found = try_lifting(a, bits, first_wanted, dixon::short_field(k), hybrid, context)) {
      return std::move(*found);
    }
  }
  for (std::size_t attempt = 0;; ++attempt) {
    const Profile profile =
        attempt == 0 && first ? std::move(*first) : guess_profile(a, attempt, context);
    const auto solve = [&](const Indices& cols) {
      return solve_columns_by_primes(a, profile, cols, hybrid, context);
    };
    if (auto found = try_profile(a, profile, first_wanted, std::ref(solve), context)) {
      return std::move(*found);
    }
  }
}

}  // namespace residua::detail::multimodular
