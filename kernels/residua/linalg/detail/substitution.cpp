#include <algorithm>
#include <vector>

#include "residua/core/detail/integer_vector.hpp"
#include "residua/core/detail/parallel.hpp"
#include "residua/linalg/detail/methods.hpp"
#include "residua/linalg/detail/singletons.hpp"

namespace residua::detail {
namespace {

/// One column of a solution, in which the unknowns that are not yet solved are 0.
class PartialSolution {
 public:
  PartialSolution(IntegerMatrix& numerators, std::size_t col)
      : x_(numerators.view().transposed().row(col)) {
    for (std::size_t k = 0; k < x_.size(); ++k) {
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

/// Solves for the singletons at these places, in this order. A normalised x stays so.
void substitute_singletons(const IntegerMatrix& a, const Singletons& singletons,
                           const Indices& places, const IntegerMatrix& b, Fraction& x,
                           const Context& context) {
  if (places.empty()) {
    return;
  }
  // The columns of a task hand on their denominator, which soon stops growing.
  constexpr std::size_t task_cols = 32;
  const std::size_t tasks = (b.cols() + task_cols - 1) / task_cols;
  std::vector<mpz_class> denominators(b.cols());
  parallel_stage(context, "substitution", tasks, [&](std::size_t task) {
    mpz_class denominator = x.denominator;
    for (std::size_t j = task * task_cols; j < std::min((task + 1) * task_cols, b.cols()); ++j) {
      PartialSolution column(x.numerators, j);
      column.multiply(denominator / x.denominator);
      for (const std::size_t k : places) {
        const std::size_t i = singletons.rows[k];
        column.solve(row_of(a, i), b(i, j), singletons.cols[k], denominator);
      }
      denominators[j] = denominator;
    }
  });
  for (std::size_t task = 0; task < tasks; ++task) {
    x.denominator =
        lcm(x.denominator, denominators[std::min((task + 1) * task_cols, b.cols()) - 1]);
  }
  parallel_for(tasks > 1 ? context.threads : 1, b.cols(), [&](std::size_t j) {
    if (denominators[j] != x.denominator) {
      PartialSolution(x.numerators, j).multiply(x.denominator / denominators[j]);
    }
  });
}

/// Returns false if the core is singular.
bool solve_core(const IntegerMatrix& a, const Singletons& singletons, const IntegerMatrix& b,
                Fraction& x, const Context& context) {
  const std::size_t size = a.rows() - singletons.count;
  IntegerMatrix sides(size, b.cols());
  for (std::size_t j = 0; j < b.cols(); ++j) {
    const PartialSolution column(x.numerators, j);
    for (std::size_t k = 0; k < size; ++k) {
      const std::size_t i = singletons.rows[singletons.count + k];
      column.residual(row_of(a, i), b(i, j), x.denominator, sides(k, j));
    }
  }
  const IntegerMatrix system = side_by_side(core_of(a, singletons), sides);
  auto [pivot_cols, y] = choose_method(system, sides.size()).relations(system, size, context);
  if (pivot_cols != first_indices(size)) {
    return false;
  }
  for (std::size_t j = 0; j < b.cols(); ++j) {
    PartialSolution(x.numerators, j).multiply(y.denominator);
    for (std::size_t k = 0; k < size; ++k) {
      x.numerators(singletons.cols[singletons.count + k], j).swap(y.numerators(k, j));
    }
  }
  // Both parts were normalised, and x keeps all factors of its old denominator.
  x.denominator *= y.denominator;
  return true;
}

}  // namespace

std::optional<Fraction> solve_by_substitution(const IntegerMatrix& a, const Singletons& singletons,
                                              const IntegerMatrix& b, const Context& context) {
  Fraction x{IntegerMatrix(a.cols(), b.cols())};
  const Indices before_core = first_indices(singletons.of_rows);
  substitute_singletons(a, singletons, before_core, b, x, context);
  if (singletons.count < a.rows() && !solve_core(a, singletons, b, x, context)) {
    return std::nullopt;
  }
  Indices after_core = other_indices(before_core, singletons.count);
  std::ranges::reverse(after_core);
  substitute_singletons(a, singletons, after_core, b, x, context);
  return x;
}

}  // namespace residua::detail
