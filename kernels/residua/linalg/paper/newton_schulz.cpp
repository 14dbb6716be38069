#include <cmath>
#include <utility>

#include "residua/core/detail/observe.hpp"
#include "residua/core/detail/shapes.hpp"
#include "residua/linalg/linalg.hpp"
#include "residua/linalg/paper/detail/bounds.hpp"
#include "residua/linalg/paper/detail/fractions.hpp"
#include "residua/linalg/paper/detail/lifting.hpp"
#include "residua/linalg/paper/detail/primes.hpp"
#include "residua/linalg/paper/methods.hpp"

namespace residua::paper {
namespace {

using detail::LiftingModulus;
using residua::detail::PhaseTimer;
using residua::detail::report_counter;

struct Start {
  LiftingModulus modulus;
  IntegerMatrix inverse;
};

/// The inverse modulo the prime of section 5.1, or the next that does not divide the determinant.
Start first_image(const IntegerMatrix& a, const mpz_class& order, const Context& context) {
  const PhaseTimer timer(context, "images");
  LiftingModulus modulus = detail::choose_lifting_modulus(detail::farey_modulus(order));
  // It divides the determinant, which is therefore 0 once it exceeds the order.
  mpz_class unlucky = 1;
  while (unlucky <= order) {
    detail::Elimination elimination = detail::eliminate(detail::IntegersModulo(modulus.p), a);
    if (elimination.pivots.size() == a.rows()) {
      return {modulus, std::move(elimination.transform)};
    }
    unlucky *= modulus.p;
    modulus.p = detail::prime_after(modulus.p);
  }
  throw SingularMatrix(a.rows(), rank(a));
}

IntegerMatrix lift(const IntegerMatrix& a, IntegerMatrix b, LiftingModulus goal,
                   const Context& context) {
  const PhaseTimer timer(context, "lifting");
  mpz_class modulus = goal.p;
  for (unsigned k = 1; k <= goal.l; ++k) {
    modulus *= modulus;
    b = detail::newton_schulz_step(a, b, modulus);
  }
  return b;
}

double decimal_logarithm(const mpz_class& value) {
  long exponent = 0;
  const double mantissa = mpz_get_d_2exp(&exponent, value.get_mpz_t());
  return std::log10(mantissa) + static_cast<double>(exponent) * std::log10(2.0);
}

void report_modulus(LiftingModulus modulus, const mpz_class& order, const Context& context) {
  const double bound_digits = decimal_logarithm(detail::farey_modulus(order));
  const double digits = std::ldexp(std::log10(modulus.p), static_cast<int>(modulus.l));
  report_counter(context, "p", modulus.p);
  report_counter(context, "l", modulus.l);
  report_counter(context, "bound_digits", bound_digits);
  report_counter(context, "excess_digits", digits - bound_digits);
}

}  // namespace

Matrix<mpq_class> inverse_by_newton_schulz(const IntegerMatrix& a, const Context& context) {
  residua::detail::require_square(residua::detail::shape(a), "inverse");
  const mpz_class order = detail::hadamard_order(a);
  auto [modulus, image] = first_image(a, order, context);
  report_modulus(modulus, order, context);
  const IntegerMatrix lifted = lift(a, std::move(image), modulus, context);
  return detail::farey_fractions(lifted, modulus.value(), order, context);
}

}  // namespace residua::paper
