#include "residua/multimod/fraction.hpp"

#include "residua/core/detail/content.hpp"
#include "residua/core/detail/integer_vector.hpp"
#include "residua/core/detail/parallel.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::multimod {

void normalise(Fraction& x, const mpz_class& multiple, const Context& context) {
  const mpz_class common = detail::content(x.numerators, multiple) * sgn(x.denominator);
  if (common == 1) {
    return;
  }
  const bool shared = x.numerators.size() * mpz_size(x.denominator.get_mpz_t()) >=
                      simd::tuning().multimod.least_shared_limbs;
  detail::parallel_for(shared ? context.threads : 1, x.numerators.rows(), [&](std::size_t i) {
    detail::divide_exactly(detail::row_of(x.numerators, i), common);
  });
  detail::divide_exactly({&x.denominator, 1}, common);
}

void scale(Fraction& x, const mpz_class& factor) {
  if (factor == 1) {
    return;
  }
  const mpz_class common = gcd(factor, x.denominator);
  const mpz_class rest = factor / common;
  x.denominator /= common;
  for (mpz_class& numerator : x.numerators) {
    numerator *= rest;
  }
}

}  // namespace residua::multimod
