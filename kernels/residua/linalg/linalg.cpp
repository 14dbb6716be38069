#include "residua/linalg/linalg.hpp"

#include <utility>

#include "residua/core/detail/content.hpp"
#include "residua/core/detail/shapes.hpp"
#include "residua/linalg/detail/echelon.hpp"
#include "residua/linalg/detail/product.hpp"

namespace residua {
namespace {

/// Fraction-free Gauss-Jordan elimination. Every pivot ends up as `minor`.
struct Eliminated {
  std::vector<std::size_t> pivot_cols;
  mpz_class minor = 1;
  int sign = 1;
};

Eliminated eliminate(IntegerMatrix& a) {
  Eliminated result;
  for (std::size_t col = 0; col < a.cols(); ++col) {
    const std::size_t top = result.pivot_cols.size();
    std::size_t row = top;
    while (row < a.rows() && a(row, col) == 0) {
      ++row;
    }
    if (row == a.rows()) {
      continue;
    }
    if (row != top) {
      std::swap_ranges(&a(row, 0), &a(row, 0) + a.cols(), &a(top, 0));
      result.sign = -result.sign;
    }
    for (std::size_t i = 0; i < a.rows(); ++i) {
      const mpz_class factor = a(i, col);
      for (std::size_t j = 0; i != top && j < a.cols(); ++j) {
        a(i, j) = (a(i, j) * a(top, col) - factor * a(top, j)) / result.minor;
      }
    }
    result.minor = a(top, col);
    result.pivot_cols.push_back(col);
  }
  return result;
}

}  // namespace

namespace detail {

Echelon echelon(const IntegerMatrix& a, const Context& /*context*/) {
  IntegerMatrix work = a;
  Eliminated eliminated = eliminate(work);
  Echelon result{std::move(eliminated.pivot_cols), {}, {}};
  for (std::size_t j = 0; j < a.cols(); ++j) {
    if (!std::binary_search(result.pivot_cols.begin(), result.pivot_cols.end(), j)) {
      result.free_cols.push_back(j);
    }
  }
  IntegerMatrix numerators(result.pivot_cols.size(), result.free_cols.size());
  for (std::size_t i = 0; i < numerators.rows(); ++i) {
    for (std::size_t j = 0; j < numerators.cols(); ++j) {
      numerators(i, j).swap(work(i, result.free_cols[j]));
    }
  }
  result.coefficients = {std::move(numerators), std::move(eliminated.minor)};
  return result;
}

IntegerMatrix kernel_basis(const IntegerMatrix& a, const Context& context) {
  const Echelon form = echelon(a, context);
  IntegerMatrix vectors(form.free_cols.size(), a.cols());
  for (std::size_t j = 0; j < vectors.rows(); ++j) {
    vectors(j, form.free_cols[j]) = form.coefficients.denominator();
    for (std::size_t i = 0; i < form.pivot_cols.size(); ++i) {
      vectors(j, form.pivot_cols[i]) = -form.coefficients.numerators()(i, j);
    }
    const std::span vector(&vectors(j, 0), a.cols());
    divide_exactly(vector, content(vector));
  }
  return IntegerMatrix(vectors.view().transposed());
}

}  // namespace detail

RationalMatrix solve(const RationalMatrix& a, const RationalMatrix& b, const Context& context) {
  detail::require_system(detail::shape(a), detail::shape(b));
  IntegerMatrix both(a.rows(), a.cols() + b.cols());
  for (std::size_t i = 0; i < both.rows(); ++i) {
    for (std::size_t j = 0; j < both.cols(); ++j) {
      both(i, j) = j < a.cols() ? a.numerators()(i, j) * b.denominator()
                                : b.numerators()(i, j - a.cols()) * a.denominator();
    }
  }
  const detail::Echelon form = detail::echelon(both, context);
  if (!form.pivot_cols.empty() && form.pivot_cols.back() >= a.cols()) {
    throw NoSolution("the system is inconsistent: it has no solution");
  }
  IntegerMatrix x(a.cols(), b.cols());
  for (std::size_t i = 0; i < form.pivot_cols.size(); ++i) {
    for (std::size_t j = 0; j < b.cols(); ++j) {
      x(form.pivot_cols[i], j) =
          form.coefficients.numerators()(i, form.free_cols.size() - b.cols() + j);
    }
  }
  return {std::move(x), form.coefficients.denominator()};
}

RationalMatrix inverse(const RationalMatrix& a, const Context& context) {
  detail::require_square(detail::shape(a), "the inverse");
  try {
    return solve(a, IntegerMatrix::identity(a.rows()), context);
  } catch (const NoSolution&) {
    throw SingularMatrix(a.rows(), rank(a, context));
  }
}

RationalMatrix pseudoinverse(const RationalMatrix& a, const Context& context) {
  const RationalMatrix flipped(IntegerMatrix(a.numerators().view().transposed()), a.denominator());
  const RationalMatrix gram = multiply(flipped, a, context);
  return multiply(gram, solve(multiply(gram, gram, context), flipped, context), context);
}

mpq_class determinant(const RationalMatrix& a, const Context& /*context*/) {
  detail::require_square(detail::shape(a), "the determinant");
  IntegerMatrix work = a.numerators();
  const Eliminated eliminated = eliminate(work);
  if (eliminated.pivot_cols.size() < a.rows()) {
    return 0;
  }
  mpq_class value(eliminated.minor * eliminated.sign);
  mpz_pow_ui(value.get_den_mpz_t(), a.denominator().get_mpz_t(), a.rows());
  value.canonicalize();
  return value;
}

std::size_t rank(const RationalMatrix& a, const Context& context) {
  return detail::echelon(a.numerators(), context).pivot_cols.size();
}

RationalMatrix multiply(const RationalMatrix& a, const RationalMatrix& b, const Context& context) {
  detail::require_product(detail::shape(a), detail::shape(b));
  return {detail::integer_product(a.numerators(), b.numerators(), context),
          a.denominator() * b.denominator()};
}

}  // namespace residua
