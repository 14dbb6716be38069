#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "residua/core/view.hpp"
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

  /// A table that recovers integers of up to M/4 in magnitude only modulo n, as natural numbers
  /// below 2^61 n. This is the explicit Chinese remainder theorem of Bernstein and Sorenson (2007).
  static CrtTable modulo(Primes fields, const mpz_class& n);

  const mpz_class& modulus() const { return modulus_; }

  /// Recovers the integers from index `first` on, each below 0.51 M in magnitude.
  void combine(ResidueRows residues, std::size_t first, std::span<mpz_class> values) const;

  /// The same for a table from modulo(), into the limbs of each row, which must have room for them.
  void combine(ResidueRows residues, std::size_t first, MatrixView<mp_limb_t> values) const;

 private:
  /// Leaves the rows and the inverses to be filled. The sums have `digits` digits with their sign.
  CrtTable(std::size_t digits, Primes fields);

  template <class Take>
  void for_each_sum(ResidueRows residues, std::size_t first, std::size_t count, Take take) const;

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
