#pragma once

#include <optional>
#include <vector>

#include "residua/core/detail/aligned_vector.hpp"
#include "residua/core/polynomial.hpp"
#include "residua/multimod/images.hpp"
#include "residua/poly/detail/cached_polynomial.hpp"
#include "residua/poly/detail/residue_polynomial.hpp"

namespace residua::detail {

/// A polynomial modulo each of a few primes.
class ReducedPolynomial {
 public:
  ReducedPolynomial(const IntegerPolynomial& polynomial, multimod::Primes primes);
  ReducedPolynomial(const CachedPolynomial& polynomial, multimod::Primes primes);

  /// Modulo primes[index]. Its degree is lower if that divides the leading coefficient.
  PaddedPolynomial modulo(std::size_t index);

  /// The same, with any leading zeros.
  PaddedPolynomial untrimmed(std::size_t index);

 private:
  ReducedPolynomial(std::size_t size, std::size_t count);
  MatrixView<std::uint64_t> rows(std::size_t count);

  std::size_t size_;
  std::size_t stride_;
  AlignedVector<std::uint64_t> words_;
};

/// The images of a polynomial of at most `size` coefficients. Unless `transform_size` is 0, the
/// primes allow transforms of polynomials that long.
multimod::Images::Plan polynomial_images(
    std::string_view stage, std::size_t size, std::size_t transform_size,
    std::function<bool(const multimod::Images::Task&)> compute);

/// Makes the plan use only primes below those that are `known`.
void continue_after(multimod::Primes known, multimod::Images::Plan& plan);

/// Whether the product of the primes exceeds 2^(bits + 2).
inline bool covers(const multimod::Images& images, double bits) {
  return multimod::primes_for_bits(bits) <= images.fields().size();
}

/// The integers that the images stand for, if they are so far below the product of the primes that
/// more primes are unlikely to change them.
std::optional<std::vector<mpz_class>> settled_values(const multimod::Images& images,
                                                     const Context& context);

/// The number of primes to try when the present one is too low.
inline std::size_t next_count(const multimod::Images& images) {
  return (3 * images.fields().size() + 1) / 2;
}

}  // namespace residua::detail
