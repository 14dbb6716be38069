#include "residua/multimod/crt_tree.hpp"

#include <algorithm>
#include <array>
#include <mutex>
#include <vector>

#include "residua/core/detail/parallel.hpp"
#include "residua/multimod/bundles.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::multimod {
namespace {

/// Tables for up to this many of the first primes are kept.
constexpr std::size_t kept_primes = 64;

/// All tables of a tree together stay within this many words, or a quarter of the residues.
constexpr std::size_t table_words = std::size_t{1} << 21;

/// The kept table for these primes if they are the first of the sequence, or else null.
template <const Field& Sequence(std::size_t)>
std::shared_ptr<const CrtTable> kept_table_of(Primes fields) {
  for (std::size_t i = 0; i < fields.size(); ++i) {
    if (fields[i].modulus() != Sequence(i).modulus()) {
      return nullptr;
    }
  }
  static std::array<std::once_flag, kept_primes + 1> made;
  static std::array<std::shared_ptr<const CrtTable>, kept_primes + 1> tables;
  std::shared_ptr<const CrtTable>& table = tables[fields.size()];
  std::call_once(made[fields.size()], [&] { table = std::make_shared<CrtTable>(fields); });
  return table;
}

std::shared_ptr<const CrtTable> kept_table(Primes fields) {
  if (fields.size() > kept_primes) {
    return nullptr;
  }
  std::shared_ptr<const CrtTable> table = kept_table_of<prime>(fields);
  return table ? table : kept_table_of<bundle_or_prime>(fields);
}

}  // namespace

CrtTree::CrtTree(Primes fields, std::size_t value_count) : table_(kept_table(fields)) {
  if (!table_) {
    const std::size_t affordable = std::max(table_words / fields.size(), value_count / 4);
    const std::size_t useful =
        std::min(simd::tuning().multimod.table_primes_per_value * (value_count + 1), affordable);
    build(fields, std::clamp(useful, kept_primes, simd::max_crt_primes), 1);
  }
}

CrtTree::CrtTree(Primes fields, std::size_t table_primes, const mpz_class& divisor) {
  build(fields, table_primes, divisor);
}

/// The halves recover x / M' and x / M'' modulo their own products M'' and M'.
void CrtTree::build(Primes fields, std::size_t table_primes, const mpz_class& divisor) {
  if (fields.size() <= table_primes) {
    table_ = std::make_shared<CrtTable>(fields, divisor);
    return;
  }
  const Primes left = fields.first(fields.size() / 2);
  const Primes right = fields.subspan(left.size());
  const mpz_class left_modulus = product(left);
  const mpz_class right_modulus = product(right);
  modulus_ = left_modulus * right_modulus;
  left_.reset(
      new CrtTree(left, table_primes, divisor % left_modulus * right_modulus % left_modulus));
  right_.reset(
      new CrtTree(right, table_primes, divisor % right_modulus * left_modulus % right_modulus));
}

void CrtTree::combine(ResidueRows residues, std::size_t first, std::span<mpz_class> values) const {
  if (table_) {
    table_->combine(residues, first, values);
    return;
  }
  const std::size_t count = residues.rows.size();
  std::vector<mpz_class> others(values.size());
  left_->combine(residues.of_primes(0, count / 2), first, values);
  right_->combine(residues.of_primes(count / 2, count - count / 2), first, others);
  const mpz_class half = modulus_ >> 1;
  for (std::size_t j = 0; j < values.size(); ++j) {
    mpz_class& value = values[j];
    value *= right_->modulus();
    value += others[j] * left_->modulus();
    if (mpz_cmpabs(value.get_mpz_t(), half.get_mpz_t()) > 0) {
      value -= sgn(value) * modulus_;
    }
  }
}

void CrtTree::reconstruct(ResidueRows residues, std::span<mpz_class> values, const Context& context,
                          const Done& done) const {
  constexpr std::size_t block = 16;
  constexpr std::size_t most_values = 128 * block;
  constexpr std::size_t tasks_per_thread = 4;
  const std::size_t count = residues.rows.size();
  // Storing an integer costs as much as some thousand products.
  if (values.size() * (count * count + 1000) < simd::tuning().multimod.least_shared_crt_products) {
    combine(residues, 0, values);
    return;
  }
  const std::size_t share = values.size() / (tasks_per_thread * std::max(context.threads, 1)) + 1;
  const std::size_t unit = count > simd::max_crt_primes && share < block ? 1 : block;
  const std::size_t step = std::min((share + unit - 1) / unit * unit, most_values);
  detail::parallel_stage(
      context, "reconstruction", (values.size() + step - 1) / step, [&](std::size_t task) {
        const std::size_t first = task * step;
        const std::span part = values.subspan(first, std::min(step, values.size() - first));
        combine(residues, first, part);
        if (done) {
          done(first, part.size());
        }
      });
}

}  // namespace residua::multimod
