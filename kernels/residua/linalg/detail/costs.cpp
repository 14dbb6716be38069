#include "residua/linalg/detail/costs.hpp"

#include <algorithm>
#include <cmath>

#include "residua/simd/active_tuning.hpp"
#include "residua/simd/multimod_kernels.hpp"

namespace residua::detail {

double multiplication_cycles(double left_limbs, double right_limbs) {
  constexpr double call_cycles = 25;
  constexpr double schoolbook_limbs = 30;
  constexpr double toom_limbs = 4000;
  const auto [shorter, longer] = std::minmax(left_limbs, right_limbs);
  const double per_limb = shorter <= schoolbook_limbs
                              ? shorter
                              : std::sqrt(std::min(shorter, toom_limbs) * schoolbook_limbs);
  return call_cycles + 1.7 * longer * per_limb;
}

double multimodular_cycles(const MultimodularWork& work) {
  const auto& level = simd::tuning().linalg;
  const double primes = std::ceil(work.bits / simd::digit_bits);
  const double table =
      std::min({primes, simd::tuning().multimod.table_primes_per_value * work.answer_entries + 64,
                double{simd::max_crt_primes}});
  // Above the tables, each level of the tree multiplies twice, and its set-up several times.
  const double half_limbs = work.bits / 128;
  const double tree = primes > table ? 2 * std::min(1 + std::log2(primes / table), 4.0) *
                                           multiplication_cycles(half_limbs, half_limbs)
                                     : 0;
  const double terms = work.products + 4 * work.input_limbs + work.answer_entries * table;
  return level.set_up_cycles + (work.answer_entries + 6) * tree +
         primes * (level.prime_cycles + level.table_entry_cycles * table +
                   terms * level.term_cycles + level.residue_cycles * work.answer_entries);
}

}  // namespace residua::detail
