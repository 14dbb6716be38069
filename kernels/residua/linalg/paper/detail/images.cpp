#include "residua/linalg/paper/detail/images.hpp"

#include <utility>

#include "residua/core/detail/observe.hpp"

namespace residua::paper::detail {

void Images::add(const IntegersModulo& field, ResidueMatrix residues) {
  images_.push_back({field, std::move(residues)});
  modulus_ *= field.modulus();
}

IntegerMatrix Images::recombine(const Context& context) const {
  const residua::detail::PhaseTimer timer(context, "garner");
  residua::detail::report_counter(context, "primes", images_.size());
  IntegerMatrix result(rows_, cols_);
  // Each prime adds one digit in the mixed radix whose place values are the earlier products.
  mpz_class place = 1;
  for (const auto& [field, residues] : images_) {
    const std::uint32_t p = field.modulus();
    const std::uint32_t scale = field.inverse(mpz_fdiv_ui(place.get_mpz_t(), p));
    for (std::size_t k = 0; k < result.size(); ++k) {
      mpz_ptr value = result.data()[k].get_mpz_t();
      const std::uint32_t missing = field.subtract(residues.data()[k], mpz_fdiv_ui(value, p));
      mpz_addmul_ui(value, place.get_mpz_t(), field.multiply(missing, scale));
    }
    place *= p;
  }
  return result;
}

}  // namespace residua::paper::detail
