#include "residua/linalg/linalg.hpp"

#include <utility>
#include <vector>

#include "residua/core/detail/content.hpp"
#include "residua/core/detail/integer_vector.hpp"
#include "residua/core/detail/shapes.hpp"
#include "residua/linalg/detail/methods.hpp"
#include "residua/linalg/detail/product.hpp"

namespace residua {
namespace {

using detail::choose_method;
using detail::Fraction;

/// Divides each row by its content, and returns these. The common denominator of a matrix can be
/// far longer than any one row needs, and would lengthen every minor.
std::vector<mpz_class> make_rows_primitive(IntegerMatrix& a) {
  std::vector<mpz_class> contents(a.rows());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    const std::span row = detail::row_of(a, i);
    contents[i] = std::max<mpz_class>(detail::content(row), 1);
    detail::divide_exactly(row, contents[i]);
  }
  return contents;
}

/// Multiplies column j by factors[j].
void scale_cols(Fraction& x, const std::vector<mpq_class>& factors, const Context& context) {
  mpz_class common = 1;
  for (const mpq_class& factor : factors) {
    common = lcm(common, factor.get_den());
  }
  for (std::size_t j = 0; j < factors.size(); ++j) {
    const mpz_class multiplier = common / factors[j].get_den() * factors[j].get_num();
    for (std::size_t i = 0; multiplier != 1 && i < x.numerators.rows(); ++i) {
      x.numerators(i, j) *= multiplier;
    }
  }
  x.denominator *= common;
  multimod::normalise(x, x.denominator, context);
}

}  // namespace

RationalMatrix detail::inverse_by(const Method& method, const RationalMatrix& a,
                                  const Context& context) {
  if (a.denominator() == 1) {
    return method.inverse(a.numerators(), context).matrix();
  }
  IntegerMatrix rows = a.numerators();
  std::vector<mpq_class> factors;
  for (const mpz_class& content : make_rows_primitive(rows)) {
    factors.emplace_back(a.denominator(), content).canonicalize();
  }
  Fraction x = method.inverse(rows, context);
  scale_cols(x, factors, context);
  return std::move(x).matrix();
}

RationalMatrix detail::pseudoinverse_by(const Method& method, const RationalMatrix& a,
                                        const Context& context) {
  const bool wide = a.rows() < a.cols();
  Fraction x = wide ? method.pseudoinverse(transposed(a.numerators()), context)
                    : method.pseudoinverse(a.numerators(), context);
  if (wide) {
    x.numerators = transposed(std::move(x.numerators));
  }
  scale(x, a.denominator());
  return std::move(x).matrix();
}

RationalMatrix inverse(const RationalMatrix& a, const Context& context) {
  detail::require_square(detail::shape(a), "the inverse");
  if (std::optional<Fraction> x = detail::word_inverse(a.numerators())) {
    scale(*x, a.denominator());
    return std::move(*x).matrix();
  }
  return detail::inverse_by(choose_method(a.numerators(), a.numerators().size()), a, context);
}

RationalMatrix pseudoinverse(const RationalMatrix& a, const Context& context) {
  return detail::pseudoinverse_by(choose_method(a.numerators(), a.numerators().size()), a, context);
}

RationalMatrix solve(const RationalMatrix& a, const RationalMatrix& b, const Context& context) {
  detail::require_system(detail::shape(a), detail::shape(b));
  IntegerMatrix system = detail::side_by_side(a.numerators(), b.numerators());
  if (a.denominator() != 1) {
    for (std::size_t i = 0; i < system.rows(); ++i) {
      for (std::size_t j = a.cols(); j < system.cols(); ++j) {
        system(i, j) *= a.denominator();
      }
    }
    make_rows_primitive(system);
  }
  auto [pivot_cols, x] =
      choose_method(system, a.cols() * b.cols()).relations(system, a.cols(), context);
  if (!pivot_cols.empty() && pivot_cols.back() >= a.cols()) {
    throw NoSolution("the system is inconsistent: it has no solution");
  }
  x.numerators = detail::place_rows(std::move(x.numerators), pivot_cols, a.cols());
  x.denominator *= b.denominator();
  multimod::normalise(x, b.denominator(), context);
  return std::move(x).matrix();
}

mpq_class determinant(const RationalMatrix& a, const Context& context) {
  detail::require_square(detail::shape(a), "the determinant");
  if (a.denominator() == 1) {
    return choose_method(a.numerators(), 1).determinant(a.numerators(), context);
  }
  IntegerMatrix rows = a.numerators();
  mpq_class factor = 1;
  for (const mpz_class& content : make_rows_primitive(rows)) {
    factor *= mpq_class(content) / a.denominator();
  }
  return factor * choose_method(rows, 1).determinant(rows, context);
}

std::size_t rank(const RationalMatrix& a, const Context& context) {
  // A prime that shows full rank has proven it.
  const std::size_t full = std::min(a.rows(), a.cols());
  if (detail::guess_profile(a.numerators(), 0, context).rank == full) {
    return full;
  }
  IntegerMatrix rows = a.numerators();
  make_rows_primitive(rows);
  // The proof is a relation for each dependent column, so columns should be the fewer.
  if (a.rows() < a.cols()) {
    rows = detail::transposed(std::move(rows));
  }
  return choose_method(rows, full).relations(rows, full, context).pivot_cols.size();
}

RationalMatrix multiply(const RationalMatrix& a, const RationalMatrix& b, const Context& context) {
  detail::require_product(detail::shape(a), detail::shape(b));
  return {detail::integer_product(a.numerators(), b.numerators(), context),
          a.denominator() * b.denominator()};
}

}  // namespace residua
