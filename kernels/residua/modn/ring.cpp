#include "residua/modn/ring.hpp"

#include <utility>

#include "residua/core/error.hpp"
#include "residua/modn/detail/messages.hpp"
#include "residua/modp/field.hpp"

namespace residua::modn {

ResidueRing::ResidueRing(mpz_class modulus) : modulus_(std::move(modulus)) {
  if (modulus_ < 2) {
    throw InvalidInput("the modulus must be at least 2, and " + detail::abbreviated(modulus_) +
                       " is not");
  }
  // GMP runs the Baillie-PSW test in place of the first 24 rounds of Miller and Rabin's.
  constexpr int rounds = 24;
  is_field_ = modulus_.fits_ulong_p() ? modp::is_prime(modulus_.get_ui())
                                      : mpz_probab_prime_p(modulus_.get_mpz_t(), rounds) != 0;
}

void ResidueRing::require_field(std::string_view operation) const {
  if (!is_field_) {
    throw detail::needs_prime(operation, modulus_);
  }
}

}  // namespace residua::modn
