#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string_view>
#include <vector>

#include "residua/core/context.hpp"
#include "residua/core/detail/aligned_vector.hpp"
#include "residua/core/polynomial.hpp"
#include "residua/core/view.hpp"
#include "residua/multimod/primes.hpp"
#include "residua/poly/detail/residue_polynomial.hpp"

namespace residua::detail {

/// A polynomial modulo each of a few primes.
class ReducedPolynomial {
 public:
  ReducedPolynomial(const IntegerPolynomial& polynomial, multimod::Primes primes);

  /// Modulo primes[index]. Its degree is lower if that divides the leading coefficient.
  PaddedPolynomial modulo(std::size_t index);

 private:
  std::size_t size_;
  std::size_t stride_;
  AlignedVector<std::uint64_t> words_;
};

/// The residues of the coefficients, or none for a prime that is of no use.
using PolynomialImage = std::vector<std::uint64_t>;

/// The images of an unknown polynomial modulo more and more primes. Only those of the least degree
/// are kept, since an unlucky prime raises the degree of a GCD.
class PolynomialImages {
 public:
  /// Sets images[i] for primes[i]. Returns false if no more images are wanted. It is called from
  /// several threads at once.
  using Compute = std::function<bool(multimod::Primes primes, std::span<PolynomialImage> images)>;

  /// `stage` names the work in reports of progress. Unless `transform_size` is 0, the primes allow
  /// transforms of polynomials that long.
  PolynomialImages(std::string_view stage, std::size_t transform_size, Compute compute,
                   const Context& context);

  /// Takes further primes until there are `count` images. Returns false as soon as `compute` does.
  bool grow_to(std::size_t count);

  multimod::Primes primes() const { return primes_; }

  /// A row for each prime, and a column for each coefficient.
  MatrixView<const std::uint64_t> residues() const {
    return {residues_.data(), primes_.size(), size_, size_};
  }

  /// Whether the primes' product exceeds 2^(bits + 2).
  bool cover(double bits) const { return multimod::primes_for_bits(bits) <= primes_.size(); }

  /// The count to try when the present one is too low.
  std::size_t next_count() const { return primes_.size() + (primes_.size() + 1) / 2; }

 private:
  std::vector<multimod::Field> next_primes(std::size_t count);
  bool take_primes(std::size_t count);
  void keep(const multimod::Field& prime, const PolynomialImage& image);

  std::string_view stage_;
  std::size_t transform_size_;
  Compute compute_;
  const Context& context_;
  std::size_t primes_taken_ = 0;
  std::uint64_t last_prime_ = std::uint64_t{1} << simd::tuned_prime_bits;
  std::size_t size_ = 0;
  std::vector<multimod::Field> primes_;
  std::vector<std::uint64_t> residues_;
};

}  // namespace residua::detail
