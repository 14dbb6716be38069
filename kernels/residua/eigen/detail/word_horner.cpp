#include "residua/eigen/detail/word_horner.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>

#include "residua/core/detail/limbs.hpp"
#include "residua/simd/active_tuning.hpp"
#include "residua/simd/modulus.hpp"

namespace residua::detail {
namespace {

using simd::Uint128;

/// Each of the two terms of a step stays below 2^max_term_bits, so their sum fits with its sign.
constexpr int max_term_bits = 126;

Uint128 magnitude_of(Uint128 value) {
  return value >> 127 != 0 ? -value : value;
}

int width_of(Uint128 magnitude) {
  const auto high = static_cast<std::uint64_t>(magnitude >> 64);
  return static_cast<int>(high != 0 ? 64 + std::bit_width(high)
                                    : std::bit_width(static_cast<std::uint64_t>(magnitude)));
}

/// The bits of the largest absolute value, or at least 128 if it has so many.
int width_of(std::span<const mpz_class> values) {
  Uint128 all = 0;
  for (const mpz_class& value : values) {
    if (mpz_size(value.get_mpz_t()) > 2) {
      return 128;
    }
    all |= Uint128{mpz_getlimbn(value.get_mpz_t(), 1)} << 64 | mpz_getlimbn(value.get_mpz_t(), 0);
  }
  return width_of(all);
}

/// The value modulo 2^128.
Uint128 low_words(const mpz_class& value) {
  const Uint128 magnitude =
      Uint128{mpz_getlimbn(value.get_mpz_t(), 1)} << 64 | mpz_getlimbn(value.get_mpz_t(), 0);
  return sgn(value) < 0 ? -magnitude : magnitude;
}

/// out = a x, where each sum must fit a Word with its sign.
template <class Word>
void word_product(const ShortMatrix& a, const Uint128* x, Uint128* out) {
  // Two rows at a time halve the cost of the loop and of loading x.
  for (std::size_t i = 0; i < a.rows(); i += 2) {
    const std::size_t other = std::min(i + 1, a.rows() - 1);
    std::array<Word, 2> sums = {};
    for (std::size_t j = 0; j < a.cols(); ++j) {
      sums[0] += static_cast<Word>(x[j]) * a(i, j);
      sums[1] += static_cast<Word>(x[j]) * a(other, j);
    }
    out[i] = sums[0];
    out[other] = sums[1];
  }
}

}  // namespace

bool word_horner(const ShortMatrix& a, const IntegerPolynomial& f, std::span<const mpz_class> seed,
                 std::span<mpz_class> out) {
  constexpr std::size_t room =
      simd::at_any_level([](const auto& level) { return level.eigen.max_word_horner_size; });
  const std::size_t size = a.rows();
  if (size > room || width_of(f.coefficients()) + width_of(seed) > max_term_bits) {
    return false;
  }
  std::array<Uint128, room> x;
  std::array<Uint128, room> product = {};
  std::array<Uint128, room> addend;
  std::ranges::transform(seed, addend.begin(), low_words);
  const IntegerWriter writer;
  const int growth_bits = width_of(magnitudes_of(a).row_sum);
  for (std::size_t power = f.degree();; --power) {
    const Uint128 coefficient = low_words(f[power]);
    Uint128 all = 0;
    for (std::size_t i = 0; i < size; ++i) {
      x[i] = product[i] + coefficient * addend[i];
      all |= magnitude_of(x[i]);
    }
    for (std::size_t i = 0; i < size && power * size < out.size(); ++i) {
      std::array limbs = {static_cast<mp_limb_t>(x[i]), static_cast<mp_limb_t>(x[i] >> 64)};
      writer.write(out[out.size() - (power + 1) * size + i], limbs);
    }
    const int bits = width_of(all) + growth_bits;
    if (power == 0 || bits > max_term_bits) {
      return power == 0;
    }
    __extension__ using Int128 = __int128;
    (bits < 64 ? word_product<std::int64_t> : word_product<Int128>)(a, x.data(), product.data());
  }
}

}  // namespace residua::detail
