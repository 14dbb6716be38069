#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <optional>

#include "residua/modn/detail/limb_matrix.hpp"
#include "residua/modn/detail/prime_product.hpp"

namespace residua::modn::detail {

using simd::Update;

/// Products of matrices modulo any n: on the kernels of modp where they take n, through primes, or
/// entry by entry where the matrices are small. It keeps its tables from one product to the next.
class LimbProduct {
 public:
  /// For sums of up to `most_terms` products.
  LimbProduct(const mpz_class& modulus, std::size_t most_terms);

  const mpz_class& modulus() const { return modulus_; }

  /// Whether the entries go to the kernels as they are.
  bool is_on_words() const { return words_.has_value(); }

  /// Updates c with a b, and reports the progress. Requires shapes that fit, and that c shares no
  /// entry with a or b. If a has no columns, c is left as it is.
  void update(LimbView a, LimbView b, LimbView c, Update update, const Context& context);

 private:
  void update_block(LimbView a, LimbView b, LimbView c, Update update, int threads);
  bool primes_pay(std::size_t rows, std::size_t depth, std::size_t cols) const;

  mpz_class modulus_;
  std::size_t prime_count_;
  /// This is no field if the modulus is composite, and serves only for products.
  std::optional<multimod::Field> words_;
  std::optional<PrimeProduct> primes_;
};

}  // namespace residua::modn::detail
