#include "residua/simd/avx512/lanes50.hpp"
#include "residua/simd/generic/eigen/table.hpp"

namespace residua::simd {
namespace {

/// A sum is high * 2^52 + low. With eight products, and the carry from the low part, the high part
/// is at most 2^51 + 8. Shoup's method then leaves less than 3p, and the low part adds under 5p.
struct Sums : avx512::Lanes50 {
  struct SumModuli : Moduli {
    Multiplier radix;  ///< 2^52
  };
  struct Sum {
    Vector high;
    Vector low;
  };

  static SumModuli sum_moduli(const Modulus* primes) {
    const Moduli m = lane_moduli(primes);
    const Vector root = broadcast(std::uint64_t{1} << 26);
    return {m, prepare(multiply(root, root, m), m)};
  }
  static Vector to_operand(Vector residue, const Moduli& /*m*/) { return residue; }
  static Vector to_residue(Vector operand, const Moduli& /*m*/) { return operand; }
  static Vector negate(Vector value, const Moduli& m) { return subtract(broadcast(0), value, m); }
  static Vector product(Vector a, Vector b, const Moduli& m) { return multiply(a, b, m); }

  static Sum empty_sum() { return {broadcast(0), broadcast(0)}; }
  static Sum add_product(Sum sum, Vector a, Vector b) {
    return {_mm512_madd52hi_epu64(sum.high, a, b), _mm512_madd52lo_epu64(sum.low, a, b)};
  }
  static Vector reduce(Sum sum, Vector addend, const SumModuli& m) {
    const Vector mask = broadcast((std::uint64_t{1} << 52) - 1);
    const Vector low = _mm512_add_epi64(sum.low, addend);
    const Vector high = _mm512_add_epi64(sum.high, _mm512_srli_epi64(low, 52));
    const Vector quotient = _mm512_madd52hi_epu64(broadcast(0), high, m.radix.quotient);
    const Vector shifted = _mm512_madd52lo_epu64(
        _mm512_madd52lo_epu64(broadcast(0), high, m.radix.value), quotient, m.negated);
    Vector rest = _mm512_add_epi64(_mm512_and_si512(shifted, mask), _mm512_and_si512(low, mask));
    rest = _mm512_min_epu64(rest, _mm512_sub_epi64(rest, _mm512_slli_epi64(m.p, 2)));
    rest = _mm512_min_epu64(rest, _mm512_sub_epi64(rest, _mm512_slli_epi64(m.p, 1)));
    return below_p(rest, m);
  }
};

}  // namespace

CharpolyKernels CharpolyKernels::avx512() {
  return generic::charpoly_table<Sums>();
}

}  // namespace residua::simd
