#include "residua/linalg/detail/dixon/scaled_solution.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "residua/core/detail/parallel.hpp"
#include "residua/linalg/detail/dixon/shares.hpp"
#include "residua/multimod/digits.hpp"

// With P the radix of the words, an entry is the sum of its words times factor * P^j modulo M. So
// the change of radix, the product and nearly all of the reduction take one pass.
namespace residua::detail::dixon {
namespace {

/// The powers are formed in slices of this many, which stay in the cache.
constexpr std::size_t slice_words = 32;

void write_limbs(const mpz_class& value, mp_limb_t* limbs, std::size_t count) {
  const std::size_t size = mpz_size(value.get_mpz_t());
  std::copy_n(mpz_limbs_read(value.get_mpz_t()), size, limbs);
  std::fill(limbs + size, limbs + count, 0);
}

/// Adds the entry's words from position `first` on, each times a row of `powers`.
void add_slice(const Lifter& lifter, std::size_t row, std::size_t side, std::size_t first,
               MatrixView<const mp_limb_t> powers, mpz_class& value) {
  const auto length = static_cast<mp_size_t>(powers.cols());
  const std::size_t size = mpz_size(value.get_mpz_t());
  mp_limb_t* const limbs = mpz_limbs_modify(value.get_mpz_t(), length);
  std::fill(limbs + size, limbs + length, 0);
  std::array<std::uint64_t, slice_words> words;
  for (std::size_t j = 0; j < powers.rows(); ++j) {
    words[j] = lifter.word(first + j, row, side);
  }
  for (std::size_t j = 0; j < powers.rows(); ++j) {
    mpn_addmul_1(limbs, &powers(j, 0), length, words[j]);
  }
  mpz_limbs_finish(value.get_mpz_t(), length);
}

}  // namespace

IntegerMatrix scaled_solution(const Coefficients& a, std::span<const Lifter> lifters,
                              std::size_t words, const mpz_class& modulus, const mpz_class& factor,
                              int threads) {
  std::size_t sides = 0;
  for (const Lifter& lifter : lifters) {
    sides += lifter.sides();
  }
  const std::size_t bits =
      multimod::bit_length(modulus) + word_digits * most_digit_bits + std::bit_width(words + 1);
  const std::size_t length = bits / GMP_NUMB_BITS + 1;
  IntegerMatrix values(a.order, sides);
  const int team = threads_for(values.size() * length * words, threads);

  // The words are those of X + (M - 1) / 2.
  const mpz_class start = modulus - (modulus >> 1) * factor % modulus;
  mpz_class power = factor % modulus;
  Matrix<mp_limb_t> slice(std::min(words, slice_words), length);
  for (std::size_t first = 0; first < words; first += slice_words) {
    const auto powers = slice.view().block(0, 0, std::min(slice_words, words - first), length);
    for (std::size_t j = 0; j < powers.rows(); ++j) {
      write_limbs(power, &powers(j, 0), length);
      power *= a.word_radix();
      power %= modulus;
    }
    parallel_for(team, a.order, [&](std::size_t row) {
      mpz_class* value = &values(row, 0);
      for (const Lifter& lifter : lifters) {
        for (std::size_t side = 0; side < lifter.sides(); ++side, ++value) {
          if (first == 0) {
            mpz_realloc2(value->get_mpz_t(), (length + 1) * GMP_NUMB_BITS);
            *value = start;
          }
          add_slice(lifter, row, side, first, powers, *value);
        }
      }
    });
  }
  return values;
}

}  // namespace residua::detail::dixon
