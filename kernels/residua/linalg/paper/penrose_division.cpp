#include <utility>

#include "residua/core/detail/observe.hpp"
#include "residua/linalg/paper/detail/fractions.hpp"
#include "residua/linalg/paper/detail/recurrence.hpp"
#include "residua/linalg/paper/detail/rings.hpp"
#include "residua/linalg/paper/methods.hpp"

namespace residua::paper {
namespace {

using detail::Integers;

/// B_(r-1) A' and q_r. A'A has no negative eigenvalue, so the last q_k != 0 is that of the rank.
std::pair<IntegerMatrix, mpz_class> undivided(const IntegerMatrix& a, const Context& context) {
  const residua::detail::PhaseTimer timer(context, "recurrence");
  const MatrixView<const mpz_class> transposed = a.view().transposed();
  auto last = detail::run_recurrence(Integers{}, Integers::product(transposed, a));
  return {Integers::product(last.b, transposed), std::move(last.q)};
}

}  // namespace

Matrix<mpq_class> pseudoinverse_by_penrose_division(const IntegerMatrix& a,
                                                    const Context& context) {
  auto [numerators, denominator] = undivided(a, context);
  return detail::divide_entries(std::move(numerators), denominator, detail::Gcd::euclid, context);
}

Matrix<mpq_class> pseudoinverse_by_penrose_division_gmp(const IntegerMatrix& a,
                                                        const Context& context) {
  auto [numerators, denominator] = undivided(a, context);
  return detail::divide_entries(std::move(numerators), denominator, detail::Gcd::gmp, context);
}

}  // namespace residua::paper
