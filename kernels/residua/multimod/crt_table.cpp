#include "residua/multimod/crt_table.hpp"

#include <algorithm>
#include <numeric>

#include "residua/multimod/digits.hpp"
#include "residua/multimod/reduce.hpp"
#include "residua/simd/dispatch.hpp"

namespace residua::multimod {
namespace {

using simd::digit_bits;
using simd::digit_mask;
using simd::Uint128;

std::size_t round_up(std::size_t value, std::size_t step) {
  return (value + step - 1) / step * step;
}

void assign(mpz_class& value, VectorView<const std::uint64_t> limbs, bool negative) {
  std::size_t count = limbs.size();
  while (count > 0 && limbs[count - 1] == 0) {
    --count;
  }
  const auto size = static_cast<mp_size_t>(count);
  if (size > 0) {
    mp_limb_t* out = mpz_limbs_write(value.get_mpz_t(), size);
#pragma GCC unroll 4
    for (std::size_t l = 0; l < count; ++l) {
      out[l] = limbs[l];
    }
  }
  value.get_mpz_t()->_mp_size = static_cast<int>(negative ? -size : size);
}

}  // namespace

CrtTable::CrtTable(std::size_t digits, Primes fields)
    : kernels_(&simd::kernels<simd::MultimodKernels>()),
      fields_(fields.begin(), fields.end()),
      modulus_(product(fields)),
      terms_(round_up(fields.size() + 1, 2)),
      digit_count_(round_up(digits, kernels_->crt_digit_step)),
      digits_(terms_ * digit_count_ + simd::max_lanes),
      inverses_(fields.size()) {
  require_reachable(fields);
  moduli_.reserve(fields.size());
  for (const Field& field : fields) {
    moduli_.push_back(field.constants());
  }
}

// M is below 2^(digit_bits * count), but 0.51 M with a sign needs one digit more.
CrtTable::CrtTable(Primes fields, const mpz_class& divisor) : CrtTable(fields.size() + 1, fields) {
  // Modulo p, the sum of all M / p is that one of them.
  const mpz_class scale = fill_rows() * divisor;
  reduce({&scale, 1}, fields_, {inverses_.data(), inverses_.size(), 1, 1});
  for (std::size_t i = 0; i < fields_.size(); ++i) {
    inverses_[i] = fields_[i].inverse(inverses_[i]);
  }
}

// Each M / p and -M is replaced by its residue. There are at most 1025 of them, and their weights
// are below 2^50.
CrtTable CrtTable::modulo(Primes fields, const mpz_class& n) {
  constexpr std::size_t weight_bits = 61;
  CrtTable table((bit_length(n) + weight_bits) / digit_bits + 1, fields);
  std::vector<mpz_class> terms(table.terms_);
  for (std::size_t i = 0; i < fields.size(); ++i) {
    const mpz_class cofactor = table.modulus_ / fields[i].modulus();
    table.inverses_[i] = fields[i].inverse(reduce(cofactor, fields[i]));
    terms[i] = cofactor % n;
  }
  terms[fields.size()] = n - table.modulus_ % n;
  for (std::size_t d = 0; d < table.digit_count_; ++d) {
    std::uint64_t* row = table.digits_.data() + d * table.terms_;
    std::ranges::transform(terms, row, [d](const mpz_class& term) { return digit(term, d); });
    table.finish_row(row);
  }
  return table;
}

/// Finds the digits of each M / p, and returns the sum of these quotients.
mpz_class CrtTable::fill_rows() {
  const std::size_t count = fields_.size();
  const std::size_t padded = round_up(count, simd::max_lanes);
  std::vector<std::uint64_t> memory(3 * padded + digit_count_);
  std::uint64_t* const primes = memory.data();
  std::uint64_t* const inverses = primes + padded;
  std::uint64_t* const borrows = inverses + padded;
  std::uint64_t* const sum_digits = borrows + padded;
  for (std::size_t i = 0; i < count; ++i) {
    primes[i] = moduli_[i].p;
    inverses[i] = moduli_[i].montgomery & digit_mask;
  }
  pair_sums_.reserve(2 * digit_count_);
  std::uint64_t carry = 0;
  for (std::size_t d = 0; d < digit_count_; ++d) {
    const std::uint64_t next = digit(modulus_, d);
    std::uint64_t* row = digits_.data() + d * terms_;
    kernels_->divide_digits({count, primes, inverses, borrows}, next, row);
    carry = std::accumulate(row, row + count, carry);
    sum_digits[d] = carry & digit_mask;
    carry >>= digit_bits;
    row[terms_ - 1] = 0;
    // M is odd, so the 1 that its complement lacks does not carry.
    row[count] = (next ^ digit_mask) + (d == 0 ? 1 : 0);
    finish_row(row);
  }
  mpz_class sum;
  mpz_import(sum.get_mpz_t(), digit_count_, -1, sizeof carry, 0, 64 - digit_bits, sum_digits);
  return sum;
}

/// Appends the row's pair sum, and sets the tag of its digits.
void CrtTable::finish_row(std::uint64_t* row) {
  const std::span terms(row, terms_);
  Uint128 sum = 0;
  for (std::size_t i = 0; i < terms.size(); i += 2) {
    sum += Uint128{terms[i]} * terms[i + 1];
  }
  pair_sums_.push_back(static_cast<std::uint64_t>(sum) & digit_mask);
  pair_sums_.push_back(static_cast<std::uint64_t>(sum >> digit_bits));
  if (const std::uint64_t tag = kernels_->digit_tag; tag != 0) {
    for (std::uint64_t& term : terms) {
      term |= tag;
    }
  }
}

/// Calls take(j, limbs, negative) with the magnitude of each of `count` integers.
template <class Take>
void CrtTable::for_each_sum(ResidueRows residues, std::size_t first, std::size_t count,
                            Take take) const {
  const simd::CrtBasis basis = {moduli_.data(), moduli_.size(), digits_.data(),
                                terms_,         digit_count_,   pair_sums_.data()};
  const std::size_t width = kernels_->width;
  const std::size_t block = std::min(simd::max_crt_values, round_up(count, 2 * simd::max_lanes));
  const std::size_t limb_count = digit_count_ * digit_bits / GMP_NUMB_BITS + 1;
  const Scratch memory((terms_ + digit_count_ + 1) * block + basis.count);
  std::uint64_t* const panel = memory.data();
  std::uint64_t* const limbs = panel + terms_ * block;
  std::uint64_t* const signs = limbs + digit_count_ * block;
  std::uint64_t* const multipliers = signs + block;
  for (std::size_t i = 0; i < basis.count; ++i) {
    multipliers[i] = residues.factors.empty()
                         ? inverses_[i]
                         : fields_[i].multiply(inverses_[i], residues.factors[i]);
  }
  for (std::size_t done = 0; done < count; done += block) {
    const std::size_t size = std::min(block, count - done);
    kernels_->combine(basis,
                      {residues.rows.data(), residues.stride, first + done, size, multipliers},
                      panel, limbs, signs);
    for (std::size_t vector = 0; vector < size; vector += width) {
      for (std::size_t j = vector; j < std::min(vector + width, size); ++j) {
        take(done + j, {limbs + vector * digit_count_ + (j - vector), limb_count, width},
             signs[j] != 0);
      }
    }
  }
}

void CrtTable::combine(ResidueRows residues, std::size_t first, std::span<mpz_class> values) const {
  for_each_sum(residues, first, values.size(),
               [values](std::size_t j, VectorView<const std::uint64_t> limbs, bool negative) {
                 assign(values[j], limbs, negative);
               });
}

void CrtTable::combine(ResidueRows residues, std::size_t first,
                       MatrixView<mp_limb_t> values) const {
  for_each_sum(residues, first, values.rows(),
               [values](std::size_t j, VectorView<const std::uint64_t> limbs, bool /*negative*/) {
                 for (std::size_t l = 0; l < values.cols(); ++l) {
                   values(j, l) = l < limbs.size() ? limbs[l] : 0;
                 }
               });
}

}  // namespace residua::multimod
