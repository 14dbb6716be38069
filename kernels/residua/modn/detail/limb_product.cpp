#include "residua/modn/detail/limb_product.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "residua/core/detail/observe.hpp"
#include "residua/core/detail/parallel.hpp"
#include "residua/modp/detail/product.hpp"

namespace residua::modn::detail {
namespace {

/// The rows, the terms and the columns of a product.
using ProductSides = std::array<std::size_t, 3>;

std::size_t operand_entries(const ProductSides& sides) {
  return sides[0] * sides[1] + sides[1] * sides[2] + sides[0] * sides[2];
}

/// The sides of nearly equal blocks whose three matrices have at most so many entries, or are
/// single entries.
ProductSides block_sides(const ProductSides& whole, std::size_t most_entries) {
  ProductSides sides = whole;
  ProductSides parts = {1, 1, 1};
  while (operand_entries(sides) > std::max<std::size_t>(most_entries, 3)) {
    const std::size_t longest = std::ranges::max_element(sides) - sides.begin();
    sides[longest] = (whole[longest] - 1) / ++parts[longest] + 1;
  }
  return sides;
}

/// Updates one row of c, with one division for each entry.
void update_row_classically(const mpz_class& modulus, LimbView a, LimbView b, LimbView c,
                            Update update) {
  const mp_limb_t* const n = modulus.get_mpz_t()->_mp_d;
  const auto size = static_cast<mp_size_t>(c.col_stride());
  std::vector<mp_limb_t> room(4 * size + 3);
  mp_limb_t* const sum = room.data();
  mp_limb_t* const term = sum + 2 * size + 1;
  for (std::size_t j = 0; j < c.cols(); ++j) {
    mpn_mul_n(sum, &a(0, 0), &b(0, j), size);
    sum[2 * size] = 0;
    for (std::size_t k = 1; k < a.cols(); ++k) {
      mpn_mul_n(term, &a(0, k), &b(k, j), size);
      sum[2 * size] += mpn_add_n(sum, sum, term, 2 * size);
    }
    mpn_tdiv_qr(term, sum, 0, sum, 2 * size + (sum[2 * size] != 0 ? 1 : 0), n, size);
    mp_limb_t* const entry = &c(0, j);
    if (update == Update::assign) {
      std::copy_n(sum, size, entry);
    } else if (update == Update::subtract) {
      mpn_cnd_add_n(mpn_sub_n(entry, entry, sum, size), entry, entry, n, size);
    } else if (mpn_add_n(entry, entry, sum, size) != 0 || mpn_cmp(entry, n, size) >= 0) {
      mpn_sub_n(entry, entry, n, size);
    }
  }
}

}  // namespace

LimbProduct::LimbProduct(const mpz_class& modulus, std::size_t most_terms)
    : modulus_(modulus), prime_count_(PrimeProduct::primes_for(modulus, most_terms)) {
  if (modulus.fits_ulong_p() && modp::detail::has_word_product(modulus.get_ui())) {
    words_.emplace(modulus.get_ui(), modp::detail::KnownPrime{});
  }
}

void LimbProduct::update(LimbView a, LimbView b, LimbView c, Update update,
                         const Context& context) {
  if (c.empty() || a.cols() == 0) {
    return;
  }
  // The images modulo primes may take 16 MB, and half as much as the operands do. Products on words
  // need no images, and are cut only to show progress.
  constexpr std::size_t free_words = 2 << 20;
  constexpr std::size_t word_block_entries = 3 << 22;
  const ProductSides whole = {a.rows(), a.cols(), b.cols()};
  const std::size_t image_words = free_words + operand_entries(whole) * c.col_stride() / 2;
  const auto [height, depth, width] =
      block_sides(whole, is_on_words() ? word_block_entries : image_words / prime_count_);

  std::size_t done = 0;
  for (std::size_t i = 0; i < c.rows(); i += height) {
    const std::size_t rows = std::min(height, c.rows() - i);
    for (std::size_t j = 0; j < c.cols(); j += width) {
      const std::size_t cols = std::min(width, c.cols() - j);
      for (std::size_t k = 0; k < a.cols(); k += depth) {
        const std::size_t terms = std::min(depth, a.cols() - k);
        update_block(a.block(i, k, rows, terms), b.block(k, j, terms, cols),
                     c.block(i, j, rows, cols),
                     k > 0 && update == Update::assign ? Update::add : update, context.threads);
        done += rows * terms * cols;
        residua::detail::report_progress(context, "product", done, a.rows() * a.cols() * b.cols());
      }
    }
  }
}

void LimbProduct::update_block(LimbView a, LimbView b, LimbView c, Update update, int threads) {
  if (words_) {
    modp::detail::update_with_product(*words_, a, b, c, update, threads);
    return;
  }
  // Converting the entries, which is in every method, then outlasts the start of the threads.
  constexpr std::size_t least_shared_words = 1 << 15;
  const bool is_shared =
      operand_entries({a.rows(), a.cols(), b.cols()}) * prime_count_ >= least_shared_words;
  threads = is_shared ? std::max(threads, 1) : 1;
  if (primes_pay(a.rows(), a.cols(), b.cols())) {
    if (!primes_) {
      primes_.emplace(modulus_, prime_count_);
    }
    primes_->update(a, b, c, update, threads);
    return;
  }
  residua::detail::parallel_for(threads, c.rows(), [&](std::size_t i) {
    update_row_classically(modulus_, a.block(i, 0, 1, a.cols()), b, c.block(i, 0, 1, c.cols()),
                           update);
  });
}

/// The costs are counted in products of two residues, and are measured by configs/peers/modn.yaml.
/// Chinese remaindering costs about what the classical method's division does.
bool LimbProduct::primes_pay(std::size_t rows, std::size_t depth, std::size_t cols) const {
  constexpr std::size_t conversion_cost = 2;
  constexpr std::size_t call_cost = 150;
  constexpr std::size_t table_cost = 500;
  const std::size_t cost =
      conversion_cost * depth * (rows + cols) + call_cost + (primes_ ? 0 : table_cost);
  return prime_count_ <= simd::max_crt_primes && cost < rows * depth * cols;
}

}  // namespace residua::modn::detail
