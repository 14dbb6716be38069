#include <algorithm>
#include <utility>

#include "residua/core/detail/observe.hpp"
#include "residua/linalg/paper/detail/bounds.hpp"
#include "residua/linalg/paper/detail/fractions.hpp"
#include "residua/linalg/paper/detail/images.hpp"
#include "residua/linalg/paper/detail/primes.hpp"
#include "residua/linalg/paper/detail/recurrence.hpp"
#include "residua/linalg/paper/methods.hpp"

namespace residua::paper {

detail::PenroseImage detail::penrose_image(const IntegersModulo& field, const IntegerMatrix& a) {
  const ResidueMatrix image = field.image(a);
  const ResidueMatrix transposed(image.view().transposed());
  auto [k, b, q] = run_recurrence(field, field.product(transposed, image));
  return {k, field.product(field.quotient(std::move(b), q), transposed)};
}

namespace {

/// The images of the highest rank met so far, and what they need to be conclusive.
struct Candidate {
  Candidate(const IntegerMatrix& a, const mpz_class& squared_norm, std::size_t assumed_rank)
      : rank(assumed_rank),
        order(detail::pseudoinverse_order(squared_norm, rank)),
        needed(detail::farey_modulus(order)),
        images(a.cols(), a.rows()) {
    if (rank < std::min(a.rows(), a.cols())) {
      // Every prime divides q_(rank+1), so a product above its bound proves it 0, and the rank.
      needed = std::max<mpz_class>(needed, detail::coefficient_bound(squared_norm, rank + 1) + 1);
    }
  }

  std::size_t rank;
  mpz_class order;
  mpz_class needed;
  detail::Images images;
};

Candidate collect_images(const IntegerMatrix& a, const Context& context) {
  const residua::detail::PhaseTimer timer(context, "images");
  const mpz_class squared_norm = detail::squared_norm(a);
  Candidate best(a, squared_norm, 0);
  for (std::uint32_t p = detail::first_crt_prime(a.cols()); best.images.modulus() < best.needed;
       p = detail::prime_after(p)) {
    const detail::IntegersModulo field(p);
    detail::PenroseImage image = detail::penrose_image(field, a);
    if (image.rank > best.rank) {
      best = Candidate(a, squared_norm, image.rank);
    }
    if (image.rank == best.rank) {
      best.images.add(field, std::move(image.entries));
    }
  }
  return best;
}

}  // namespace

Matrix<mpq_class> pseudoinverse_by_penrose_crt(const IntegerMatrix& a, const Context& context) {
  const Candidate found = collect_images(a, context);
  return detail::farey_fractions(found.images.recombine(context), found.images.modulus(),
                                 found.order, context);
}

}  // namespace residua::paper
