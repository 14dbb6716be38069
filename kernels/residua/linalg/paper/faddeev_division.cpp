#include <utility>

#include "residua/core/detail/observe.hpp"
#include "residua/core/detail/shapes.hpp"
#include "residua/linalg/linalg.hpp"
#include "residua/linalg/paper/detail/fractions.hpp"
#include "residua/linalg/paper/detail/recurrence.hpp"
#include "residua/linalg/paper/detail/rings.hpp"
#include "residua/linalg/paper/methods.hpp"

namespace residua::paper {
namespace {

detail::LastTerm<detail::Integers> adjugate(const IntegerMatrix& a, const Context& context) {
  const residua::detail::PhaseTimer timer(context, "recurrence");
  return detail::run_recurrence(detail::Integers{}, a);
}

Matrix<mpq_class> invert(const IntegerMatrix& a, detail::Gcd gcd, const Context& context) {
  residua::detail::require_square(residua::detail::shape(a), "inverse");
  auto [k, b, q] = adjugate(a, context);
  if (k < a.rows()) {
    throw SingularMatrix(a.rows(), rank(a));
  }
  return detail::divide_entries(std::move(b), q, gcd, context);
}

}  // namespace

Matrix<mpq_class> inverse_by_faddeev_division(const IntegerMatrix& a, const Context& context) {
  return invert(a, detail::Gcd::euclid, context);
}

Matrix<mpq_class> inverse_by_faddeev_division_gmp(const IntegerMatrix& a, const Context& context) {
  return invert(a, detail::Gcd::gmp, context);
}

}  // namespace residua::paper
