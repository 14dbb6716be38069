#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "residua/core/detail/aligned_vector.hpp"
#include "residua/multimod/primes.hpp"
#include "residua/poly/detail/residue_polynomial.hpp"

namespace residua::detail {

/// Products of long polynomials modulo an odd prime, by a number-theoretic transform that stops at
/// short leaves. Those are multiplied by convolution, so no kernel has to shuffle lanes.
///
/// If the prime lacks the roots of unity or has over 50 bits, products are taken over Z, modulo as
/// many other primes as their coefficients need.
class PolynomialTransform {
 public:
  using CoefficientSpan = std::span<const std::uint64_t>;

  /// The leaves of a polynomial modulo x^length - 1, for each prime. Only this class reads them.
  struct Leaves {
    std::size_t length = 0;
    AlignedVector<std::uint64_t> words;
  };

  /// The greatest prime below `limit` that has the roots of unity for `max_size`.
  ///
  /// They lie 2 to 4 times max_size apart. So images of that size modulo all that are as long as
  /// multimod::primes_for_bits assumes would fill many gigabytes.
  static multimod::Field prime_below(std::uint64_t limit, std::size_t max_size);

  /// The least length of a transform that holds `size` coefficients.
  static std::size_t length_for(std::size_t size);

  /// The size from which transforms modulo this prime beat a quadratic method, given that size for
  /// a prime from prime_below.
  static std::size_t crossover(const multimod::Field& field, std::size_t size);

  /// For lengths up to length_for(max_size).
  PolynomialTransform(const multimod::Field& field, std::size_t max_size);

  const multimod::Field& field() const { return field_; }

  /// Requires a result of length_for. The polynomial may be longer.
  Leaves split(CoefficientSpan polynomial, std::size_t length) const;

  /// These write the coefficients of a b, or a b + c d, modulo x^length - 1 to `out`, from that of
  /// x^first on. They require leaves of one length, and first + out.size() <= length.
  void product(const Leaves& a, const Leaves& b, std::size_t first,
               std::span<std::uint64_t> out) const;
  void sum_of_products(const Leaves& a, const Leaves& b, const Leaves& c, const Leaves& d,
                       std::size_t first, std::span<std::uint64_t> out) const;

  /// target -= a b. Requires a target that is as long as the product, and does not trim it.
  void subtract_product(PaddedPolynomial target, CoefficientSpan a, CoefficientSpan b) const;

 private:
  /// A prime of the transform. Its place value is the product of those before it, which are lower.
  struct Prime {
    multimod::Field field;
    AlignedVector<std::uint64_t> roots;
    AlignedVector<std::uint64_t> inverse_roots;
    std::uint64_t inverse_place;        ///< modulo this prime
    std::vector<std::uint64_t> places;  ///< the earlier ones over its own, modulo this prime
    std::uint64_t place;                ///< modulo the field's prime
  };

  void add_prime(const multimod::Field& prime, std::size_t length);
  void join_products(std::span<const Leaves* const> factors, std::size_t first,
                     std::span<std::uint64_t> out) const;

  multimod::Field field_;
  std::vector<Prime> primes_;
};

}  // namespace residua::detail
