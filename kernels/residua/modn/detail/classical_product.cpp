#include "residua/modn/detail/classical_product.hpp"

#include <algorithm>
#include <cstdint>
#include <vector>

#include "residua/modp/detail/word_arithmetic.hpp"

namespace residua::modn::detail {
namespace {

/// The products are summed in three words, of which the highest counts the carries.
std::uint64_t word_inner_product(const simd::Modulus& n, const std::uint64_t* row,
                                 const std::uint64_t* column, std::size_t stride,
                                 std::size_t terms) {
  simd::Uint128 sum = 0;
  std::uint64_t carries = 0;
#pragma GCC unroll 4
  for (std::size_t k = 0; k < terms; ++k) {
    carries +=
        __builtin_add_overflow(sum, simd::Uint128{row[k]} * column[k * stride], &sum) ? 1 : 0;
  }
  const std::uint64_t high =
      modp::detail::divide(n, simd::Uint128{carries} << 64 | sum >> 64).remainder;
  return modp::detail::divide(n, simd::Uint128{high} << 64 | static_cast<std::uint64_t>(sum))
      .remainder;
}

void update_single_words(std::uint64_t modulus, LimbView a, LimbView b, LimbView c,
                         simd::Update update) {
  const simd::Modulus n = modp::detail::make_modulus(modulus);
  for (std::size_t j = 0; j < c.cols(); ++j) {
    for (std::size_t i = 0; i < c.rows(); ++i) {
      const std::uint64_t sum = word_inner_product(n, &a(i, 0), &b(0, j), b.row_stride(), a.cols());
      // A sum could wrap around, but a difference cannot go unnoticed.
      const std::uint64_t taken = update == simd::Update::subtract ? sum : modulus - sum;
      const std::uint64_t old = update == simd::Update::assign ? 0 : c(i, j);
      c(i, j) = old - taken + (modulus & -std::uint64_t{old < taken});
    }
  }
}

void update_entry(const mp_limb_t* n, mp_size_t size, const mp_limb_t* sum, mp_limb_t* entry,
                  simd::Update update) {
  if (update == simd::Update::assign) {
    std::copy_n(sum, size, entry);
  } else if (update == simd::Update::subtract) {
    mpn_cnd_add_n(mpn_sub_n(entry, entry, sum, size), entry, entry, n, size);
  } else if (mpn_add_n(entry, entry, sum, size) != 0 || mpn_cmp(entry, n, size) >= 0) {
    mpn_sub_n(entry, entry, n, size);
  }
}

}  // namespace

void update_classically(const mpz_class& modulus, LimbView a, LimbView b, LimbView c,
                        simd::Update update) {
  const mp_limb_t* const n = modulus.get_mpz_t()->_mp_d;
  const auto size = static_cast<mp_size_t>(c.col_stride());
  if (size == 1) {
    update_single_words(*n, a, b, c, update);
    return;
  }
  std::vector<mp_limb_t> room(4 * size + 3);
  mp_limb_t* const sum = room.data();
  mp_limb_t* const term = sum + 2 * size + 1;
  for (std::size_t i = 0; i < c.rows(); ++i) {
    for (std::size_t j = 0; j < c.cols(); ++j) {
      mpn_mul_n(sum, &a(i, 0), &b(0, j), size);
      sum[2 * size] = 0;
      for (std::size_t k = 1; k < a.cols(); ++k) {
        mpn_mul_n(term, &a(i, k), &b(k, j), size);
        sum[2 * size] += mpn_add_n(sum, sum, term, 2 * size);
      }
      mpn_tdiv_qr(term, sum, 0, sum, 2 * size + (sum[2 * size] != 0 ? 1 : 0), n, size);
      update_entry(n, size, sum, &c(i, j), update);
    }
  }
}

}  // namespace residua::modn::detail
