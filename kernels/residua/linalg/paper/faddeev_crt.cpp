#include <utility>

#include "residua/core/detail/observe.hpp"
#include "residua/core/detail/shapes.hpp"
#include "residua/linalg/linalg.hpp"
#include "residua/linalg/paper/detail/bounds.hpp"
#include "residua/linalg/paper/detail/fractions.hpp"
#include "residua/linalg/paper/detail/images.hpp"
#include "residua/linalg/paper/detail/primes.hpp"
#include "residua/linalg/paper/detail/recurrence.hpp"
#include "residua/linalg/paper/methods.hpp"

namespace residua::paper {

std::optional<detail::ResidueMatrix> detail::faddeev_image(const IntegersModulo& field,
                                                           const IntegerMatrix& a) {
  auto [k, b, q] = run_recurrence(field, field.image(a));
  if (k < a.rows()) {
    return std::nullopt;
  }
  return field.quotient(std::move(b), q);
}

namespace {

detail::Images collect_images(const IntegerMatrix& a, const mpz_class& order,
                              const Context& context) {
  const residua::detail::PhaseTimer timer(context, "images");
  const mpz_class needed = detail::farey_modulus(order);
  detail::Images images(a.rows(), a.cols());
  // It divides the determinant, which is therefore 0 once it exceeds the order.
  mpz_class unlucky = 1;
  for (std::uint32_t p = detail::first_crt_prime(a.rows()); unlucky <= order;
       p = detail::prime_after(p)) {
    const detail::IntegersModulo field(p);
    if (auto image = detail::faddeev_image(field, a)) {
      images.add(field, std::move(*image));
    } else {
      unlucky *= p;
    }
    if (images.modulus() >= needed) {
      return images;
    }
  }
  throw SingularMatrix(a.rows(), rank(a));
}

}  // namespace

Matrix<mpq_class> inverse_by_faddeev_crt(const IntegerMatrix& a, const Context& context) {
  residua::detail::require_square(residua::detail::shape(a), "inverse");
  const mpz_class order = detail::hadamard_order(a);
  const detail::Images images = collect_images(a, order, context);
  return detail::farey_fractions(images.recombine(context), images.modulus(), order, context);
}

}  // namespace residua::paper
