#include "residua/eigen/detail/small_prime_polynomial.hpp"

#include <utility>

#include "residua/simd/dispatch.hpp"

namespace residua::detail {

SmallPrimeEuclid::SmallPrimeEuclid(unsigned p)
    : p_(p), reciprocal_(0x10000 / p), wide_reciprocal_(0xffffffff / p + 1), negated_inverses_(p) {
  negated_inverses_[1] = p - 1;
  for (unsigned i = 2; i < p; ++i) {
    // p = (p / i) i + p % i
    negated_inverses_[i] = reduce((p - p / i) * negated_inverses_[p % i]);
  }
}

void SmallPrimeEuclid::divide(SmallPrimePolynomial& f, const SmallPrimePolynomial& g,
                              std::uint16_t* quotient) const {
  const auto division_step = simd::kernels<simd::CharpolyKernels>().division_step;
  const std::uint16_t* leading = g.terms() + g.size() - 1;
  const std::uint32_t inverse = negated_inverses_[*leading];
  while (f.size() >= g.size()) {
    // Two terms of the quotient at once. Where only one is left, the higher is 0.
    const std::size_t shift = f.size() > g.size() ? f.size() - g.size() - 1 : 0;
    const std::uint16_t* top = f.terms() + shift + g.size();
    const std::uint16_t high = reduce(*top * inverse);
    const std::uint16_t low = reduce((top[-1] + high * leading[-1]) * inverse);
    division_step({p_, reciprocal_, low, high}, g.terms(), g.size() + 1, f.terms() + shift);
    f.trim(shift + g.size() - 1);
    if (quotient != nullptr) {
      quotient[shift] = reduce(p_ - low);
      quotient[shift + 1] += reduce(p_ - high);
    }
  }
}

void SmallPrimeEuclid::gcd(SmallPrimePolynomial& f, SmallPrimePolynomial& g) const {
  SmallPrimePolynomial* dividend = &f;
  SmallPrimePolynomial* divisor = &g;
  for (; divisor->size() > 0; std::swap(dividend, divisor)) {
    divide(*dividend, *divisor);
  }
  if (dividend != &f) {
    std::swap(f, g);
  }
}

}  // namespace residua::detail
