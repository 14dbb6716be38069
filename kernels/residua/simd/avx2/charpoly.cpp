#include "residua/simd/avx2/lanes50.hpp"
#include "residua/simd/generic/eigen/table.hpp"

namespace residua::simd {
namespace {

/// Operands are doubles of at most p/2 + 2 in absolute value, which is below 2^49 - 8. So the high
/// part of a sum, which starts at 3 * 2^101, stays between 2^102 and 2^103 for eight products and
/// rounds each to a multiple of 2^50. The low part collects what that loses, at most 2^52, exactly.
struct Sums : avx2::Lanes50 {
  using SumModuli = Moduli;
  struct Sum {
    Vector high;
    Vector low;
  };
  static constexpr double offset = 0x3p101;

  static SumModuli sum_moduli(const Modulus* primes) { return lane_moduli(primes); }
  static Vector to_operand(Vector residue, const Moduli& m) { return balanced(residue, m); }
  static Vector to_residue(Vector operand, const Moduli& m) { return not_negative(operand, m); }
  static Vector negate(Vector value, const Moduli& /*m*/) { return -value; }
  static Vector product(Vector a, Vector b, const Moduli& m) {
    const Vector high = _mm256_mul_pd(a, b);
    return balanced(balanced(high, m) + _mm256_fmsub_pd(a, b, high), m);
  }

  static Sum empty_sum() { return {_mm256_set1_pd(offset), _mm256_setzero_pd()}; }
  static Sum add_product(Sum sum, Vector a, Vector b) {
    const Vector high = _mm256_fmadd_pd(a, b, sum.high);
    return {high, sum.low + _mm256_fmadd_pd(a, b, sum.high - high)};
  }
  static Vector reduce(Sum sum, Vector addend, const Moduli& m) {
    const Vector high = sum.high - offset;
    const Vector quotient =
        _mm256_round_pd(high * m.reciprocal, _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC);
    return balanced(_mm256_fnmadd_pd(quotient, m.p, high) + (sum.low + addend), m);
  }

  /// Subtracts about the nearest multiple of p from a value below 2^99. Adding 3 * 2^51 rounds the
  /// quotient to an integer.
  static Vector balanced(Vector value, const Moduli& m) {
    const Vector rounder = _mm256_set1_pd(0x3p51);
    return _mm256_fnmadd_pd(_mm256_fmadd_pd(value, m.reciprocal, rounder) - rounder, m.p, value);
  }
};

}  // namespace

CharpolyKernels CharpolyKernels::avx2() {
  return generic::charpoly_table<Sums>();
}

}  // namespace residua::simd
