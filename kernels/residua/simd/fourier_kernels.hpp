#pragma once

#include <cstddef>
#include <cstdint>

namespace residua::simd {

/// The Fourier transform of polynomials modulo x^size - i, in doubles. The product of two real
/// polynomials of `size` terms comes back from it with its lower half in the real parts, and its
/// upper half in the imaginary parts.
///
/// A spectrum has `size` points, each a vector of real parts and then one of imaginary parts, so it
/// holds a polynomial in each lane. It is aligned to a vector.
struct FourierPlan {
  /// A power of two, and at least 8.
  std::size_t size;
  /// Integers are polynomials in the radix 2^digit_bits, with digits of either sign.
  int digit_bits;
  /// Node 1 is x^size - i. Node k, which is x^2h - w^2, has the children 2k and 2k + 1, which are
  /// x^h - w and x^h + w. The two parts of w are roots[2k] and roots[2k + 1], for k below `size`.
  const double* roots;
};

/// The sum of a(k) T(k) over `terms` terms, less the nearest multiple of a modulus M. Each lane has
/// its own a(k), of fewer than `size` digits. The T(k) are the same in all lanes, and are cut like
/// M into `blocks` blocks of `size` digits. Their spectra have one lane, and are divided by `size`.
struct FourierSum {
  std::size_t terms;
  std::size_t blocks;
  /// The spectra of the a(k), and then one that is overwritten with that of the multiple.
  double* const* factors;
  /// At [point][k], the spectrum of radix^size T(k) / M, for |T(k)| <= M / 2.
  const double* fractions;
  /// At [point][k][block], that of a block of T(k), where T(terms) is -M.
  const double* table;
  /// Room for `blocks` spectra, this many doubles apart.
  double* products;
  std::size_t product_stride;
};

struct FourierKernels {
  std::size_t width;

  /// Replaces coefficients, laid out like points, by their spectrum.
  void (*transform)(const FourierPlan& plan, double* spectrum);

  /// Row l of `limbs`, of `width` words, gets limb l of the results in two's complement. Requires
  /// that blocks + 1 blocks have `limb_count` limbs, and digits so short that no coefficient is off
  /// by a half.
  void (*reduced_sum)(const FourierPlan& plan, const FourierSum& sum, std::uint64_t* limbs,
                      std::size_t limb_count);

  static FourierKernels portable();
  static FourierKernels avx2();
  static FourierKernels avx512();
};

}  // namespace residua::simd
