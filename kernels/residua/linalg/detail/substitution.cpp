#include <algorithm>
#include <vector>

#include "residua/core/detail/integer_vector.hpp"
#include "residua/core/detail/parallel.hpp"
#include "residua/linalg/detail/methods.hpp"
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

/// One column of a solution, in which the unknowns that are not yet solved are 0.
class PartialSolution {
 public:
  PartialSolution(IntegerMatrix& numerators, std::size_t col, std::span<const std::size_t> solved)
      : x_(numerators.view().transposed().row(col)) {
    for (const std::size_t k : solved) {
      if (sgn(x_[k]) != 0) {
        support_.push_back(k);
      }
    }
  }

  void multiply(const mpz_class& factor) {
    if (factor != 1) {
      for (const std::size_t k : support_) {
        x_[k] *= factor;
      }
    }
  }

  /// What the other unknowns must contribute to an equation, times the denominator.
  void residual(std::span<const mpz_class> equation, const mpz_class& side,
                const mpz_class& denominator, mpz_class& out) const {
    out = side * denominator;
    for (std::size_t place = 0; place < support_.size(); ++place) {
      // The limbs of a row's entries may lie anywhere in memory.
      constexpr std::size_t ahead = 4;
      const std::size_t later = support_[std::min(place + ahead, support_.size() - 1)];
      __builtin_prefetch(equation[later].get_mpz_t()->_mp_d);
      const std::size_t k = support_[place];
      if (sgn(equation[k]) != 0) {
        mpz_submul(out.get_mpz_t(), equation[k].get_mpz_t(), x_[k].get_mpz_t());
      }
    }
  }

  /// Solves an equation for its last unknown, and extends the denominator as little as that needs.
  void solve(std::span<const mpz_class> equation, const mpz_class& side, std::size_t unknown,
             mpz_class& denominator) {
    residual(equation, side, denominator, sum_);
    if (sgn(sum_) == 0) {
      return;
    }
    const mpz_class& pivot = equation[unknown];
    mpz_tdiv_qr(x_[unknown].get_mpz_t(), rest_.get_mpz_t(), sum_.get_mpz_t(), pivot.get_mpz_t());
    if (sgn(rest_) != 0) {
      const mpz_class common = gcd(rest_, pivot) * sgn(pivot);
      mpz_divexact(x_[unknown].get_mpz_t(), sum_.get_mpz_t(), common.get_mpz_t());
      mpz_divexact(rest_.get_mpz_t(), pivot.get_mpz_t(), common.get_mpz_t());
      multiply(rest_);
      denominator *= rest_;
    }
    support_.push_back(unknown);
  }

 private:
  VectorView<mpz_class> x_;
  Indices support_;
  mpz_class sum_;
  mpz_class rest_;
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
    IntegerVector denominators(b.cols());
    parallel_stage(context, "substitution", tasks, [&](std::size_t task) {
      mpz_class denominator = x.denominator;
      for (std::size_t j = task * task_cols; j < end_of(task); ++j) {
        solve_column(j, places, denominator);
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
  void solve_column(std::size_t j, const Indices& places, mpz_class& denominator) {
    PartialSolution column(x.numerators, j, solved);
    if (!solved.empty()) {
      column.multiply(denominator / x.denominator);
    }
    for (const std::size_t k : places) {
      const std::size_t i = singletons.rows[k];
      column.solve(row_of(a, i), b(i, j), singletons.cols[k], denominator);
    }
  }

  /// Returns false if the core is singular.
  bool solve_core() {
    const std::span rows = std::span(singletons.rows).subspan(singletons.count);
    const std::span cols = std::span(singletons.cols).subspan(singletons.count);
    IntegerMatrix sides(rows.size(), b.cols());
    for (std::size_t j = 0; j < b.cols(); ++j) {
      const PartialSolution column(x.numerators, j, solved);
      for (std::size_t k = 0; k < rows.size(); ++k) {
        column.residual(row_of(a, rows[k]), b(rows[k], j), x.denominator, sides(k, j));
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
