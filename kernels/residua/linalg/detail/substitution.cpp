#include <algorithm>
#include <vector>

#include "residua/core/detail/integer_vector.hpp"
#include "residua/core/detail/parallel.hpp"
#include "residua/linalg/detail/methods.hpp"
#include "residua/linalg/detail/partial_solution.hpp"
#include "residua/linalg/detail/singletons.hpp"

namespace residua::detail {
namespace {

/// A matrix of right-hand sides, or the identity without the memory for its zeros.
class Sides {
 public:
  Sides(const IntegerMatrix* b, std::size_t size) : b_(b), cols_(b != nullptr ? b->cols() : size) {}

  std::size_t cols() const { return cols_; }
  const mpz_class& operator()(std::size_t i, std::size_t j) const {
    return b_ != nullptr ? (*b_)(i, j) : i == j ? one_ : zero_;
  }

 private:
  const IntegerMatrix* b_;
  std::size_t cols_;
  mpz_class zero_;
  mpz_class one_ = 1;
};

/// Multiplies each column by its factor.
void multiply_cols(IntegerMatrix& a, const IntegerVector& factors, int threads) {
  parallel_for(threads, a.rows(), [&](std::size_t i) {
    for (std::size_t j = 0; j < a.cols(); ++j) {
      if (sgn(a(i, j)) != 0 && factors[j] != 1) {
        a(i, j) *= factors[j];
      }
    }
  });
}

/// Extends a normalised solution, of which only the unknowns `solved` are known.
struct Substitution {
  const IntegerMatrix& a;
  const Singletons& singletons;
  Sides b;
  const Context& context;
  Fraction x = {IntegerMatrix(a.cols(), b.cols())};
  Indices solved = {};

  std::vector<Equation> equations_at(const Indices& places) const {
    std::vector<Equation> equations;
    equations.reserve(places.size());
    for (const std::size_t k : places) {
      equations.emplace_back(a, singletons.rows[k], singletons.cols[k]);
    }
    return equations;
  }

  /// Solves for the singletons at these places, in this order.
  void solve_singletons(const Indices& places) {
    if (places.empty()) {
      return;
    }
    // The columns of a task hand on their denominator, which soon stops growing.
    constexpr std::size_t task_cols = 32;
    const std::size_t tasks = (b.cols() + task_cols - 1) / task_cols;
    const auto end_of = [&](std::size_t task) {
      return std::min((task + 1) * task_cols, b.cols());
    };
    const std::vector<Equation> equations = equations_at(places);
    IntegerVector denominators(b.cols());
    parallel_stage(context, "substitution", tasks, [&](std::size_t task) {
      mpz_class denominator = x.denominator;
      for (std::size_t j = task * task_cols; j < end_of(task); ++j) {
        solve_column(j, equations, denominator);
        denominators[j] = denominator;
      }
    });
    for (std::size_t task = 0; task < tasks; ++task) {
      x.denominator = lcm(x.denominator, denominators[end_of(task) - 1]);
    }
    for (mpz_class& denominator : denominators) {
      denominator = x.denominator / denominator;
    }
    multiply_cols(x.numerators, denominators, tasks > 1 ? context.threads : 1);
    for (const std::size_t k : places) {
      solved.push_back(singletons.cols[k]);
    }
  }

  /// Puts column j over `denominator`, a multiple of that of x, and extends both.
  void solve_column(std::size_t j, const std::vector<Equation>& equations, mpz_class& denominator) {
    PartialSolution column(x.numerators, j, solved);
    if (!solved.empty()) {
      column.multiply(denominator / x.denominator);
    }
    for (const Equation& equation : equations) {
      column.solve(equation, b(equation.row, j), denominator);
    }
  }

  /// Returns false if the core is singular. Its unknowns are 0 in the residuals.
  bool solve_core() {
    const std::vector<Equation> equations =
        equations_at(other_indices(first_indices(singletons.count), a.rows()));
    const std::span cols = std::span(singletons.cols).subspan(singletons.count);
    IntegerMatrix sides(cols.size(), b.cols());
    for (std::size_t j = 0; j < b.cols(); ++j) {
      const PartialSolution column(x.numerators, j, solved);
      for (std::size_t k = 0; k < cols.size(); ++k) {
        column.residual(equations[k], b(equations[k].row, j), x.denominator, sides(k, j));
      }
    }
    const IntegerMatrix system = side_by_side(core_of(a, singletons), sides);
    auto [pivot_cols, y] =
        choose_method(system, sides.size()).relations(system, cols.size(), context);
    if (pivot_cols != first_indices(cols.size())) {
      return false;
    }
    // No prime of y's denominator divides all of y, and no other prime all of the old unknowns.
    multiply_cols(x.numerators, IntegerVector(b.cols(), y.denominator), 1);
    x.denominator *= y.denominator;
    for (std::size_t k = 0; k < cols.size(); ++k) {
      std::ranges::swap_ranges(row_of(y.numerators, k), row_of(x.numerators, cols[k]));
    }
    solved.insert(solved.end(), cols.begin(), cols.end());
    return true;
  }
};

}  // namespace

std::optional<Fraction> solve_by_substitution(const IntegerMatrix& a, const Singletons& singletons,
                                              const IntegerMatrix* b, const Context& context) {
  Substitution substitution = {a, singletons, Sides(b, a.rows()), context};
  const Indices before_core = first_indices(singletons.of_rows);
  substitution.solve_singletons(before_core);
  if (singletons.count < a.rows() && !substitution.solve_core()) {
    return std::nullopt;
  }
  Indices after_core = other_indices(before_core, singletons.count);
  std::ranges::reverse(after_core);
  substitution.solve_singletons(after_core);
  return std::move(substitution.x);
}

}  // namespace residua::detail
