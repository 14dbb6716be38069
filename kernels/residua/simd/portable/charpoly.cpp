#include "residua/simd/generic/eigen/table.hpp"
#include "residua/simd/portable/lanes50.hpp"

namespace residua::simd {
namespace {

/// The model of a `Sums` type. Its operands are a level's own form of residues, in which 0 and 1
/// are those of Lanes50; here they are the residues themselves.
struct Sums : portable::Lanes50 {
  using SumModuli = Modulus;
  /// Has room for eight products and an addend.
  using Sum = Uint128;

  static SumModuli sum_moduli(const Modulus* primes) { return *primes; }
  static Vector to_operand(Vector residue, const SumModuli& /*m*/) { return residue; }
  static Vector to_residue(Vector operand, const SumModuli& /*m*/) { return operand; }
  static Vector negate(Vector value, const SumModuli& m) { return subtract(0, value, m); }
  /// One product, with a short latency.
  static Vector product(Vector a, Vector b, const SumModuli& m) { return multiply(a, b, m); }

  static Sum empty_sum() { return 0; }
  static Sum add_product(Sum sum, Vector a, Vector b) { return sum + Uint128{a} * b; }
  static Vector reduce(Sum sum, Vector addend, const SumModuli& m) {
    return portable::divide(m, sum + addend).remainder;
  }
};

}  // namespace

CharpolyKernels CharpolyKernels::portable() {
  return generic::charpoly_table<Sums>();
}

}  // namespace residua::simd
