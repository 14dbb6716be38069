#include <algorithm>

#include "residua/core/detail/observe.hpp"
#include "residua/core/detail/parallel.hpp"
#include "residua/linalg/detail/methods.hpp"
#include "residua/linalg/detail/product.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::detail::fraction_free {
namespace {

/// A matrix in row echelon form, in which the pivot of row i is a minor of order i + 1.
struct Triangular {
  IntegerMatrix rows;
  Indices pivot_cols = {};
  /// The last pivot.
  mpz_class minor = 1;
  /// That of the permutation of the rows.
  int sign = 1;
};

std::size_t limbs(const mpz_class& value) {
  return mpz_size(value.get_mpz_t());
}

/// Threads pay only for long numbers.
int threads_for(const mpz_class& typical, const Context& context) {
  return limbs(typical) >= simd::tuning().linalg.least_shared_limbs ? context.threads : 1;
}

/// The row from `top` on with the shortest entry in `col` that is not 0, or else a.rows(). Taking
/// long rows last keeps the other rows short.
std::size_t find_pivot(const IntegerMatrix& a, std::size_t top, std::size_t col) {
  std::size_t best = a.rows();
  for (std::size_t i = top; i < a.rows(); ++i) {
    if (a(i, col) != 0 && (best == a.rows() || limbs(a(i, col)) < limbs(a(best, col)))) {
      best = i;
    }
  }
  return best;
}

Triangular triangulate(IntegerMatrix matrix, const Context& context) {
  Triangular form{std::move(matrix)};
  IntegerMatrix& a = form.rows;
  for (std::size_t col = 0; col < a.cols(); ++col) {
    const std::size_t top = form.pivot_cols.size();
    const std::size_t row = find_pivot(a, top, col);
    if (row == a.rows()) {
      continue;
    }
    if (row != top) {
      std::swap_ranges(&a(row, 0), &a(row, 0) + a.cols(), &a(top, 0));
      form.sign = -form.sign;
    }
    const mpz_class& pivot = a(top, col);
    parallel_for(threads_for(pivot, context), a.rows() - top - 1, [&](std::size_t below) {
      const std::size_t i = top + 1 + below;
      mpz_class sum;
      for (std::size_t j = col + 1; j < a.cols(); ++j) {
        sum = a(i, j) * pivot;
        mpz_submul(sum.get_mpz_t(), a(i, col).get_mpz_t(), a(top, j).get_mpz_t());
        mpz_divexact(a(i, j).get_mpz_t(), sum.get_mpz_t(), form.minor.get_mpz_t());
      }
    });
    form.minor = pivot;
    form.pivot_cols.push_back(col);
    report_progress(context, "elimination", top + 1, std::min(a.rows(), a.cols()));
  }
  return form;
}

/// The coefficients of `cols` in the pivot columns. Times the last pivot they are integers.
Fraction substitute_back(const Triangular& form, const Indices& cols, const Context& context) {
  const IntegerMatrix& a = form.rows;
  const std::size_t rank = form.pivot_cols.size();
  const Context shared = {threads_for(form.minor, context), context.observer};
  Fraction x{IntegerMatrix(rank, cols.size()), form.minor};
  parallel_stage(shared, "substitution", rank == 0 ? 0 : cols.size(), [&](std::size_t j) {
    x.numerators(rank - 1, j) = a(rank - 1, cols[j]);
    mpz_class sum;
    for (std::size_t i = rank - 1; i-- > 0;) {
      sum = form.minor * a(i, cols[j]);
      for (std::size_t k = i + 1; k < rank; ++k) {
        mpz_submul(sum.get_mpz_t(), a(i, form.pivot_cols[k]).get_mpz_t(),
                   x.numerators(k, j).get_mpz_t());
      }
      mpz_divexact(x.numerators(i, j).get_mpz_t(), sum.get_mpz_t(),
                   a(i, form.pivot_cols[i]).get_mpz_t());
    }
  });
  multimod::normalise(x, x.denominator, shared);
  return x;
}

/// The pseudoinverse of a matrix with independent rows, transposed: the X with (a a') X = a.
Fraction right_inverse_transposed(const IntegerMatrix& a, const Context& context) {
  const IntegerMatrix gram = integer_product(a, transposed(a), context);
  return relations(side_by_side(gram, a), a.rows(), context).coefficients;
}

}  // namespace

Relations relations(const IntegerMatrix& a, std::size_t first_wanted, const Context& context) {
  Triangular form = triangulate(a, context);
  Indices cols = other_indices(form.pivot_cols, a.cols());
  std::erase_if(cols, [&](std::size_t col) { return col < first_wanted; });
  Fraction coefficients = substitute_back(form, cols, context);
  return {std::move(form.pivot_cols), std::move(coefficients)};
}

Fraction inverse(const IntegerMatrix& a, const Context& context) {
  const std::size_t n = a.rows();
  const Triangular form = triangulate(side_by_side(a, IntegerMatrix::identity(n)), context);
  const Indices& pivots = form.pivot_cols;
  const std::size_t rank = std::lower_bound(pivots.begin(), pivots.end(), n) - pivots.begin();
  if (rank < n) {
    throw SingularMatrix(n, rank);
  }
  return substitute_back(form, other_indices(pivots, 2 * n), context);
}

mpz_class determinant(const IntegerMatrix& a, const Context& context) {
  const Triangular form = triangulate(a, context);
  return form.minor * (form.pivot_cols.size() == a.rows() ? form.sign : 0);
}

// With a = C W, where C are the pivot columns and W is the reduced echelon form, the pseudoinverse
// is that of W times that of C.
Fraction pseudoinverse(const IntegerMatrix& a, const Context& context) {
  Relations found = relations(a, 0, context);
  const Indices& pivots = found.pivot_cols;
  if (pivots.size() == a.rows()) {
    return inverse(a, context);
  }
  Fraction of_cols = right_inverse_transposed(
      submatrix(a.view().transposed(), pivots, first_indices(a.rows())), context);
  if (pivots.size() == a.cols()) {
    return of_cols;
  }
  const Indices free_cols = other_indices(pivots, a.cols());
  IntegerMatrix echelon(pivots.size(), a.cols());
  for (std::size_t i = 0; i < pivots.size(); ++i) {
    echelon(i, pivots[i]) = found.coefficients.denominator;
    for (std::size_t j = 0; j < free_cols.size(); ++j) {
      echelon(i, free_cols[j]).swap(found.coefficients.numerators(i, j));
    }
  }
  Fraction of_rows = right_inverse_transposed(echelon, context);
  scale(of_rows, found.coefficients.denominator);
  Fraction answer{
      integer_product(transposed(std::move(of_rows.numerators)), of_cols.numerators, context),
      of_rows.denominator * of_cols.denominator};
  multimod::normalise(answer, answer.denominator, context);
  return answer;
}

}  // namespace residua::detail::fraction_free
