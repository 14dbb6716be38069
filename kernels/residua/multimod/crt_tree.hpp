#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <functional>
#include <memory>
#include <span>

#include "residua/core/context.hpp"
#include "residua/multimod/crt_table.hpp"

namespace residua::multimod {

/// Chinese remaindering for any number of primes, at least one, with the product M. Runs of primes
/// share a CrtTable, and GMP's fast multiplication joins their results in pairs.
class CrtTree {
 public:
  /// The tables are as large as pays for about `value_count` integers.
  CrtTree(Primes fields, std::size_t value_count);

  const mpz_class& modulus() const { return table_ ? table_->modulus() : modulus_; }

  /// Learns of a range of integers whose residues have been read. Runs on several threads.
  using Done = std::function<void(std::size_t first, std::size_t count)>;

  /// Recovers the integers, each below 0.51 M in magnitude.
  void reconstruct(ResidueRows residues, std::span<mpz_class> values, const Context& context = {},
                   const Done& done = {}) const;

 private:
  /// Recovers integers divided by `divisor`.
  CrtTree(Primes fields, std::size_t table_primes, const mpz_class& divisor);

  void build(Primes fields, std::size_t table_primes, const mpz_class& divisor);
  void combine(ResidueRows residues, std::size_t first, std::span<mpz_class> values) const;

  /// A leaf has a table, and any other node has the rest.
  std::shared_ptr<const CrtTable> table_;
  std::unique_ptr<CrtTree> left_;
  std::unique_ptr<CrtTree> right_;
  mpz_class modulus_;
};

}  // namespace residua::multimod
