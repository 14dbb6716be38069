#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <cstdint>
#include <vector>

#include "residua/modn/detail/limb_matrix.hpp"
#include "residua/multimod/crt_table.hpp"
#include "residua/simd/modp_kernels.hpp"

namespace residua::modn::detail {

/// Products of matrices modulo n, from those modulo enough primes to determine the product over Z.
/// That product is never formed: Chinese remaindering gives a congruent number with one limb more
/// than n, so a single step of division remains.
class PrimeProduct {
 public:
  /// The number of primes for sums of up to `terms` products.
  static std::size_t primes_for(const mpz_class& modulus, std::size_t terms);

  /// Requires at most simd::max_crt_primes.
  PrimeProduct(const mpz_class& modulus, std::size_t primes);

  /// Requires matrices that are not empty, and that c shares no entry with a or b. It takes a word
  /// of memory for each prime and each entry of the three, and keeps that for the next call.
  void update(LimbView a, LimbView b, LimbView c, simd::Update update, int threads);

 private:
  /// A row of residues for each prime.
  using Planes = MatrixView<std::uint64_t>;

  void split(LimbView a, Planes planes, int threads) const;
  void join(Planes planes, LimbView c, simd::Update update, int threads) const;
  void reduce_sum(mp_limb_t* sum) const;

  mpz_class modulus_;
  std::size_t limbs_;
  std::size_t residue_bits_;
  /// The modulus is shifted left by so many bits to fill its highest limb, which is the divisor.
  int shift_;
  simd::Modulus divisor_;
  std::vector<multimod::Field> fields_;
  std::vector<std::uint64_t> minus_ones_;
  multimod::CrtTable table_;
  multimod::Scratch memory_{0};
};

}  // namespace residua::modn::detail
