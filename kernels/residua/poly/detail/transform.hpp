#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "residua/multimod/primes.hpp"
#include "residua/poly/detail/residue_polynomial.hpp"

namespace residua::detail {

/// Products of long polynomials modulo a prime, by a number-theoretic transform that stops at
/// leaves of one block. The convolution kernel multiplies those, so no kernel has to shuffle lanes.
class PolynomialTransform {
 public:
  using CoefficientSpan = std::span<const std::uint64_t>;
  /// The leaves of a polynomial. Only this class reads them.
  using Leaves = ResiduePolynomial;

  /// The greatest prime below `limit` that has the roots of unity for `max_size`.
  ///
  /// They lie about max_size apart. So while images of that size modulo all
  /// of them fit in memory, those below 2^50 are as long as multimod::primes_for_bits assumes.
  static multimod::Field prime_below(std::uint64_t limit, std::size_t max_size);

  /// For results of up to `max_size` coefficients. Requires a prime from prime_below.
  PolynomialTransform(const multimod::Field& field, std::size_t max_size);

  const multimod::Field& field() const { return field_; }

  /// The transform for results of up to `size` coefficients. Operands may be longer, and so may
  /// products whose excess cancels in a sum.
  Leaves split(CoefficientSpan polynomial, std::size_t size) const;

  /// The polynomial a b + c d, from transforms for one size.
  ResiduePolynomial sum_of_products(const Leaves& a, const Leaves& b, const Leaves& c,
                                    const Leaves& d) const;

  /// target -= a b. Requires a target that is as long as the product, and does not trim it.
  void subtract_product(PaddedPolynomial target, CoefficientSpan a, CoefficientSpan b) const;

 private:
  void add_product(Leaves& sum, const Leaves& a, const Leaves& b) const;
  ResiduePolynomial join(Leaves leaves) const;

  multimod::Field field_;
  std::vector<std::uint64_t> roots_;
  std::vector<std::uint64_t> inverse_roots_;
};

}  // namespace residua::detail
