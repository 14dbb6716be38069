#include "residua/linalg/detail/dixon/lifter.hpp"

#include <algorithm>
#include <array>
#include <random>

#include "residua/simd/dispatch.hpp"

namespace residua::detail::dixon {

Lifter::Lifter(const Coefficients& a, const RadixMatrix& b, std::span<const std::size_t> cols)
    : a_(a),
      padded_rows_(padded_rows(a.rows.size())),
      length_((std::max(a.planes, b.planes_of(cols)) + 1) * padded_rows_),
      residual_(cols.size(), 2 * length_),
      remainders_(cols.size(), padded_rows_),
      products_(cols.size(), padded_rows(a.order)),
      digits_(word_digits * cols.size(), products_.cols()),
      weights_(cols.size(), a.order) {
  for (std::size_t position = b.planes_of(cols); position-- > 0;) {
    for (std::size_t i = 0; i < a.rows.size(); ++i) {
      for (std::size_t side = 0; side < cols.size(); ++side) {
        residual_(side, position * padded_rows_ + i) = b.plane(position)(a.rows[i], cols[side]);
      }
    }
  }
  std::minstd_rand random(cols.front() + 1);
  for (std::uint16_t& weight : weights_) {
    weight = random() % ((1U << weight_bits) - 1) + 1;
    total_weight_ += weight;
  }
}

bool Lifter::extend(std::size_t count, int threads) {
  while (words() < count) {
    for (std::size_t place = 0; place < word_digits; ++place) {
      if (!lift_digit(place, threads)) {
        return false;
      }
    }
    record_word();
  }
  return true;
}

bool Lifter::lift_digit(std::size_t place, int threads) {
  const auto& kernels = simd::kernels<simd::LiftingKernels>();
  const MatrixView<double> residual = residual_.view().block(0, start_, sides(), length_);
  const MatrixView<std::int16_t> digits =
      digits_.view().block(place * sides(), 0, sides(), digits_.cols());
  for (std::size_t side = 0; side < sides(); ++side) {
    kernels.remainders(&residual(side, 0), products_.cols(), a_.prime, &remainders_(side, 0));
  }
  std::fill(products_.begin(), products_.end(), 0.0);
  a_.inverse.multiply_add(remainders_, products_, threads);
  kernels.remainders(products_.data(), products_.size(), a_.prime, digits.data());
  a_.negated.multiply_add(digits, residual, threads);

  int left_over = 0;
  for (std::size_t side = 0; side < sides(); ++side) {
    std::int16_t* const rest = &remainders_(side, 0);
    kernels.carry(&residual(side, 0), padded_rows_, a_.prime, rest, &residual(side, padded_rows_));
    for (std::size_t i = a_.order; i < a_.rows.size(); ++i) {
      left_over |= rest[i];
    }
  }
  drop_lowest_position();
  return left_over == 0;
}

void Lifter::drop_lowest_position() {
  start_ += padded_rows_;
  if (start_ < length_) {
    return;
  }
  for (std::size_t side = 0; side < sides(); ++side) {
    std::copy_n(&residual_(side, length_), length_, &residual_(side, 0));
    std::fill_n(&residual_(side, length_), length_, 0.0);
  }
  start_ = 0;
}

void Lifter::record_word() {
  static_assert(word_digits == 4);
  const std::int32_t prime = a_.prime;
  const std::int64_t square = std::int64_t{prime} * prime;
  const std::uint64_t offset = a_.word_radix() / 2;
  Matrix<std::uint64_t>& words = words_.emplace_back(sides(), a_.order);
  simd::Uint128 sum = 0;
  for (std::size_t side = 0; side < sides(); ++side) {
    const auto digit = [&](std::size_t place) { return &digits_(place * sides() + side, 0); };
    const std::array places = {digit(0), digit(1), digit(2), digit(3)};
    std::uint64_t* const out = &words(side, 0);
    const std::uint16_t* const weights = &weights_(side, 0);
    for (std::size_t i = 0, order = a_.order; i < order; ++i) {
      const std::int32_t low = places[0][i] + places[1][i] * prime;
      const std::int32_t high = places[2][i] + places[3][i] * prime;
      out[i] = offset + static_cast<std::uint64_t>(low + high * square);
      sum += simd::Uint128{out[i]} * weights[i];
    }
  }
  const std::array<mp_limb_t, 2> limbs = {static_cast<mp_limb_t>(sum),
                                          static_cast<mp_limb_t>(sum >> 64)};
  mpz_t term;
  mpz_addmul(mixture_.get_mpz_t(), modulus_.get_mpz_t(), mpz_roinit_n(term, limbs.data(), 2));
  modulus_ *= a_.word_radix();
}

}  // namespace residua::detail::dixon
