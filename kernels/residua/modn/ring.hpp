#pragma once

#include <gmpxx.h>

#include <string_view>

namespace residua::modn {

/// The integers modulo n, for a prime or a composite n of any size.
class ResidueRing {
 public:
  /// Tests the modulus for primality. Throws InvalidInput if it is below 2.
  explicit ResidueRing(mpz_class modulus);

  const mpz_class& modulus() const { return modulus_; }

  /// Whether the modulus is a prime. That is certain below 2^64. Above, it has passed the test of
  /// Baillie, Pomerance, Selfridge and Wagstaff, which no known composite passes.
  bool is_field() const { return is_field_; }

  /// Not public: throws InvalidInput, naming an operation such as "the rank", unless is_field().
  void require_field(std::string_view operation) const;

 private:
  mpz_class modulus_;
  bool is_field_ = false;
};

}  // namespace residua::modn
