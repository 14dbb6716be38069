#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "residua/multimod/primes.hpp"
#include "residua/multimod/scratch.hpp"
#include "residua/simd/multimod_kernels.hpp"

namespace residua::multimod {

/// The residue of integer j modulo prime i is rows[i][j * stride], times factors[i] if there are
/// any.
struct ResidueRows {
  std::span<const std::uint64_t* const> rows;
  std::size_t stride;
  std::span<const std::uint64_t> factors = {};

  ResidueRows of_primes(std::size_t first, std::size_t count) const {
    return {rows.subspan(first, count), stride,
            factors.empty() ? factors : factors.subspan(first, count)};
  }
};

/// Chinese remaindering as a matrix product, for 1 to simd::max_crt_primes primes with the product
/// M. Its size and the time for an integer grow with the square of their number.
class CrtTable {
 public:
  /// The table recovers integers divided by `divisor`, which none of the primes may divide.
  explicit CrtTable(Primes fields, const mpz_class& divisor = 1);

  const mpz_class& modulus() const { return modulus_; }

  /// Recovers the integers from index `first` on, each below 0.51 M in magnitude.
  void combine(ResidueRows residues, std::size_t first, std::span<mpz_class> values) const;

 private:
  mpz_class fill_rows();
  void finish_row(std::uint64_t* row);

  const simd::MultimodKernels* kernels_;
  std::vector<Field> fields_;
  std::vector<simd::Modulus> moduli_;
  mpz_class modulus_;
  // These four are described at simd::CrtBasis.
  std::size_t terms_;
  std::size_t digit_count_;
  Scratch digits_;
  std::vector<std::uint64_t> pair_sums_;
  /// 1 / (divisor M / p) modulo each p.
  std::vector<std::uint64_t> inverses_;
};

}  // namespace residua::multimod
