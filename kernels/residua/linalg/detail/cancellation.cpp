#include "residua/linalg/detail/cancellation.hpp"

#include <algorithm>
#include <vector>

#include "residua/core/detail/content.hpp"
#include "residua/linalg/linalg.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::detail {

// Let a = B / e and its inverse be N / d, of size n. By Jacobi's theorem on complementary minors,
// each 2 by 2 minor of N is an integer times d^2 / (det(a) e^(n - 2)). Modulo a prime of that
// fraction's numerator, N(i, j) N(0, 0) is therefore N(i, 0) N(0, j): the prime divides an entry
// only if it divides one in the first row or column.
mpz_class cancellable_in_inverse(const RationalMatrix& a, const RationalMatrix& inverse,
                                 const Context& context) {
  const mpz_class& d = inverse.denominator();
  const std::size_t words = mpz_size(d.get_mpz_t());
  // In a small matrix, the border is a good part of the whole.
  if (a.rows() < simd::tuning().linalg.least_border_size || words == 1) {
    return d;
  }
  std::vector<const mpz_class*> border;
  for (std::size_t k = 0; k < a.rows(); ++k) {
    border.insert(border.end(), {&inverse.numerators()(0, k), &inverse.numerators()(k, 0)});
  }
  if (std::ranges::any_of(border, [](const mpz_class* entry) { return *entry == 0; })) {
    return d;
  }
  const mpz_class clear_of_border = without_primes_of(d, shared_part(border, d));
  if (2 * mpz_size(clear_of_border.get_mpz_t()) <= words) {
    return d;  // Too little is left to pay for a determinant.
  }
  mpz_class scale;
  mpz_pow_ui(scale.get_mpz_t(), a.denominator().get_mpz_t(), a.rows() - 2);
  const mpq_class unit_of_minors = mpq_class(d * d) / (determinant(a, context) * scale);
  return d / clear_of_border * without_primes_of(clear_of_border, unit_of_minors.get_num());
}

}  // namespace residua::detail
