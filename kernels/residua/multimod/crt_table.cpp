#include "residua/multimod/crt_table.hpp"

#include <algorithm>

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

/// Sets `value` from limbs that lie `stride` words apart.
void assign(mpz_class& value, const std::uint64_t* limbs, std::size_t stride, std::size_t count,
            bool negative) {
  while (count > 0 && limbs[(count - 1) * stride] == 0) {
    --count;
  }
  const auto size = static_cast<mp_size_t>(count);
  if (size > 0) {
    mp_limb_t* out = mpz_limbs_write(value.get_mpz_t(), size);
#pragma GCC unroll 4
    for (std::size_t l = 0; l < count; ++l) {
      out[l] = limbs[l * stride];
    }
  }
  mpz_limbs_finish(value.get_mpz_t(), negative ? -size : size);
}

}  // namespace

// M is below 2^(digit_bits * count), but 0.51 M with a sign needs one digit more.
CrtTable::CrtTable(Primes fields, const mpz_class& divisor)
    : kernels_(&simd::kernels<simd::MultimodKernels>()),
      fields_(fields.begin(), fields.end()),
      modulus_(product(fields)),
      terms_(round_up(fields.size() + 1, 2)),
      digit_count_(round_up(fields.size() + 1, kernels_->crt_digit_step)),
      digits_(terms_ * digit_count_) {
  require_reachable(fields);
  moduli_.reserve(fields.size());
  for (const Field& field : fields) {
    moduli_.push_back(field.constants());
  }
  divide_modulus(divisor);
  sum_pairs();
}

/// Finds the digits of each M / p, and divides these by p once more for their remainder.
void CrtTable::divide_modulus(const mpz_class& divisor) {
  const std::size_t count = fields_.size();
  const std::size_t padded = round_up(count, simd::max_lanes);
  std::vector<std::uint64_t> memory(5 * padded);
  std::uint64_t* const primes = memory.data();
  std::uint64_t* const inverses = primes + padded;
  std::uint64_t* const borrows = inverses + padded;
  std::uint64_t* const second_borrows = borrows + padded;
  std::uint64_t* const quotients = second_borrows + padded;
  for (std::size_t i = 0; i < count; ++i) {
    primes[i] = moduli_[i].p;
    inverses[i] = moduli_[i].montgomery & digit_mask;
  }
  for (std::size_t d = 0; d < digit_count_; ++d) {
    const std::uint64_t next = digit(modulus_, d);
    std::uint64_t* row = digits_.data() + d * terms_;
    std::fill_n(quotients, count, next);
    kernels_->divide_digits({count, primes, inverses, borrows}, quotients);
    std::copy_n(quotients, count, row);
    kernels_->divide_digits({count, primes, inverses, second_borrows}, quotients);
    row[terms_ - 1] = 0;
    // M is odd, so the 1 that its complement lacks does not carry.
    row[count] = (next ^ digit_mask) + (d == 0 ? 1 : 0);
  }
  inverses_.resize(count);
  reduce({&divisor, 1}, fields_, {inverses_.data(), count, 1, 1});
  for (std::size_t i = 0; i < count; ++i) {
    const Field& field = fields_[i];
    const std::uint64_t shift = field.power(field.reduce(digit_mask + 1), digit_count_);
    const std::uint64_t cofactor = field.multiply(field.negate(second_borrows[i]), shift);
    inverses_[i] = field.inverse(field.multiply(cofactor, inverses_[i]));
  }
}

/// Also sets the tag of each digit.
void CrtTable::sum_pairs() {
  const std::uint64_t tag = kernels_->digit_tag;
  const std::size_t terms = terms_;
  pair_sums_.reserve(2 * digit_count_);
  for (std::size_t d = 0; d < digit_count_; ++d) {
    std::uint64_t* row = digits_.data() + d * terms_;
    Uint128 sum = 0;
    for (std::size_t i = 0; i < terms; i += 2) {
      sum += Uint128{row[i]} * row[i + 1];
      row[i] |= tag;
      row[i + 1] |= tag;
    }
    pair_sums_.push_back(static_cast<std::uint64_t>(sum) & digit_mask);
    pair_sums_.push_back(static_cast<std::uint64_t>(sum >> digit_bits));
  }
}

void CrtTable::combine(ResidueRows residues, std::size_t first, std::span<mpz_class> values) const {
  const simd::CrtBasis basis = {moduli_.data(), moduli_.size(), digits_.data(),
                                terms_,         digit_count_,   pair_sums_.data()};
  const std::size_t width = kernels_->width;
  const std::size_t block =
      std::min(simd::max_crt_values, round_up(values.size(), 2 * simd::max_lanes));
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
  for (std::size_t done = 0; done < values.size(); done += block) {
    const std::size_t count = std::min(block, values.size() - done);
    kernels_->combine(basis, {residues.rows.data(), residues.stride, first + done, count, multipliers},
                      panel, limbs, signs);
    for (std::size_t vector = 0; vector < count; vector += width) {
      for (std::size_t j = vector; j < std::min(vector + width, count); ++j) {
        assign(values[done + j], limbs + vector * digit_count_ + (j - vector), width, limb_count,
               signs[j] != 0);
      }
    }
  }
}

}  // namespace residua::multimod
