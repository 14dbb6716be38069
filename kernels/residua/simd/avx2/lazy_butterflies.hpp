#pragma once

#include <immintrin.h>

#include <cstddef>
#include <cstdint>

#include "residua/simd/avx2/anchored_sums.hpp"
#include "residua/simd/avx2/lanes50.hpp"
#include "residua/simd/poly_kernels.hpp"

namespace residua::simd::avx2 {

/// The arithmetic of the transform on doubles of either sign, whose sums are not reduced. See
/// generic::ExactButterflies for the members.
///
/// In units of p, `shrink` leaves a magnitude of 1/2, and `multiply` takes X < 4 to 1/2 + X / 8.
/// So values stay below 2.2 between the passes of `split` and below 3 within them. Between the
/// passes of `join` they stay below 1, and so below 4 within them.
class LazyButterflies {
 public:
  using Vector = __m256d;
  using Multiplier = Lanes50::Multiplier;
  static constexpr std::size_t width = Lanes50::width;

  explicit LazyButterflies(const Modulus& prime) : moduli_(Lanes50::moduli(prime)), sums_(prime) {}

  static Vector load(const std::uint64_t* from) {
    return _mm256_loadu_pd(reinterpret_cast<const double*>(from));
  }
  static void store(std::uint64_t* to, Vector value) {
    _mm256_storeu_pd(reinterpret_cast<double*>(to), value);
  }

  static Vector load_integers(const std::uint64_t* from) { return Lanes50::load(from); }
  void store_residues(std::uint64_t* to, Vector value) const { sums_.store(to, value); }

  Multiplier root(std::uint64_t word) const { return Lanes50::prepare(broadcast(word), moduli_); }
  Multiplier final_scale(std::uint64_t residue) const {
    return Lanes50::prepare(shrink(Lanes50::broadcast(residue)), moduli_);
  }

  static Vector add(Vector a, Vector b) { return a + b; }
  static Vector subtract(Vector a, Vector b) { return a - b; }

  /// The product is exactly high + low.
  Vector multiply(Vector x, const Multiplier& factor) const {
    const Vector high = x * factor.value;
    const Vector low = _mm256_fmsub_pd(x, factor.value, high);
    return _mm256_fnmadd_pd(rounded_product(x, factor.quotient), moduli_.p, high) + low;
  }

  Vector shrink(Vector value) const {
    return _mm256_fnmadd_pd(rounded_product(value, moduli_.reciprocal), moduli_.p, value);
  }

  Vector add_leaf_product(Vector value, const std::uint64_t* factors,
                          const std::uint64_t* b) const {
    static_assert(PolyKernels::leaf <= 8, "an anchored sum takes no more products");
    AnchoredSums::Sum sum = sums_.start(value);
#pragma GCC unroll 8
    for (std::size_t j = 0; j < PolyKernels::leaf; ++j) {
      sum = AnchoredSums::plus_product(sum, load(b - j), broadcast(factors[j]));
    }
    return sums_.reduce(sum);
  }

 private:
  static Vector broadcast(std::uint64_t word) {
    return _mm256_castsi256_pd(_mm256_set1_epi64x(word));
  }

  /// Requires a product below 2^51 in magnitude. The doubles that near to 3 2^51 are the integers.
  static Vector rounded_product(Vector x, Vector y) {
    const Vector offset = _mm256_set1_pd(0x3p51);
    return _mm256_fmadd_pd(x, y, offset) - offset;
  }

  Lanes50::Moduli moduli_;
  AnchoredSums sums_;
};

}  // namespace residua::simd::avx2
