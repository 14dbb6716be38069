#include "residua/linalg/linalg.hpp"

#include <utility>

#include "residua/core/detail/echelon.hpp"
#include "residua/core/detail/shapes.hpp"
#include "residua/linalg/detail/clearing.hpp"
#include "residua/linalg/detail/kernel_basis.hpp"
#include "residua/linalg/detail/methods.hpp"
#include "residua/linalg/detail/product.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua {
namespace {

using detail::choose_method;
using detail::Cleared;
using detail::Fraction;

/// In a small matrix with a short denominator, clearing takes longer than it saves.
bool needs_clearing(const RationalMatrix& a) {
  return a.denominator() != 1 &&
         (a.rows() > simd::tuning().linalg.largest_plain_size || !a.denominator().fits_uint_p());
}

Cleared cleared(const RationalMatrix& a) {
  return detail::clear_denominators(a.numerators(), a.denominator());
}

RationalMatrix inverse_with(decltype(detail::Method::inverse) invert, const RationalMatrix& a,
                            const Context& context) {
  if (!needs_clearing(a)) {
    Fraction x = invert(a.numerators(), context);
    scale(x, a.denominator());
    return std::move(x).matrix();
  }
  const Cleared parts = cleared(a);
  Fraction x = invert(parts.integers, context);
  detail::divide_rows(x, parts.col_factors, context);
  detail::divide_cols(x, parts.row_factors, context);
  return std::move(x).matrix();
}

/// Divides a normalised fraction by a positive integer, and leaves it normalised.
void divide(Fraction& x, const mpz_class& divisor, const Context& context) {
  if (divisor != 1) {
    x.denominator *= divisor;
    multimod::normalise(x, divisor, context);
  }
}

}  // namespace

RationalMatrix detail::inverse_by(const Method& method, const RationalMatrix& a,
                                  const Context& context) {
  return inverse_with(method.inverse, a, context);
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
  return inverse_with(detail::integer_inverse, a, context);
}

RationalMatrix pseudoinverse(const RationalMatrix& a, const Context& context) {
  return detail::pseudoinverse_by(choose_method(a.numerators(), a.numerators().size()), a, context);
}

RationalMatrix solve(const RationalMatrix& a, const RationalMatrix& b, const Context& context) {
  detail::require_system(detail::shape(a), detail::shape(b));
  if (!needs_clearing(a)) {
    Fraction x = detail::integer_solve(a.numerators(), b.numerators(), context);
    scale(x, a.denominator());
    divide(x, b.denominator(), context);
    return std::move(x).matrix();
  }
  Cleared parts = cleared(a);
  Fraction sides = {b.numerators(), b.denominator()};
  detail::move_row_factors(parts, sides, context);
  Fraction x = detail::integer_solve(parts.integers, sides.numerators, context);
  divide(x, sides.denominator, context);
  detail::divide_rows(x, parts.col_factors, context);
  return std::move(x).matrix();
}

mpq_class determinant(const RationalMatrix& a, const Context& context) {
  detail::require_square(detail::shape(a), "the determinant");
  if (needs_clearing(a)) {
    const Cleared parts = cleared(a);
    return restore_determinant(parts, detail::integer_determinant(parts.integers, context));
  }
  mpq_class value = detail::integer_determinant(a.numerators(), context);
  if (a.denominator() != 1) {
    mpz_pow_ui(value.get_den_mpz_t(), a.denominator().get_mpz_t(), a.rows());
    value.canonicalize();
  }
  return value;
}

std::size_t rank(const RationalMatrix& a, const Context& context) {
  return detail::integer_rank(a.numerators(), context);
}

RationalMatrix reduced_echelon_form(const RationalMatrix& a, const Context& context) {
  return detail::echelon_answer(detail::EchelonAnswer::form, a.numerators(), context).matrix();
}

RationalMatrix nullspace(const RationalMatrix& a, const Context& context) {
  return detail::echelon_answer(detail::EchelonAnswer::nullspace, a.numerators(), context).matrix();
}

RationalMatrix multiply(const RationalMatrix& a, const RationalMatrix& b, const Context& context) {
  detail::require_product(detail::shape(a), detail::shape(b));
  const auto product =
      needs_clearing(a) || needs_clearing(b) ? detail::cleared_product : detail::integer_product;
  Fraction x = {product(a.numerators(), b.numerators(), context)};
  divide(x, a.denominator() * b.denominator(), context);
  return std::move(x).matrix();
}

}  // namespace residua
