#include "residua/modn/detail/limb_product.hpp"

#include <algorithm>
#include <array>

#include "residua/core/detail/observe.hpp"
#include "residua/core/detail/parallel.hpp"
#include "residua/modn/detail/classical_product.hpp"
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
  const std::size_t parts = std::min<std::size_t>(threads, c.cols());
  residua::detail::parallel_for(threads, parts, [&](std::size_t part) {
    const std::size_t first = part * c.cols() / parts;
    const std::size_t cols = (part + 1) * c.cols() / parts - first;
    update_classically(modulus_, a, b.block(0, first, b.rows(), cols),
                       c.block(0, first, c.rows(), cols), update);
  });
}

/// The costs are counted in classical products of two residues, and are measured by
/// configs/peers/modn.yaml.
bool LimbProduct::primes_pay(std::size_t rows, std::size_t depth, std::size_t cols) const {
  struct Costs {
    /// For an entry of a factor, and for one of the result beyond the classical method's division.
    std::size_t split;
    std::size_t join;
    std::size_t call;
    std::size_t table;
  };
  constexpr Costs one_limb = {.split = 30, .join = 30, .call = 4000, .table = 10000};
  constexpr Costs more_limbs = {.split = 2, .join = 0, .call = 150, .table = 500};
  const Costs& costs = modulus_.fits_ulong_p() ? one_limb : more_limbs;
  const std::size_t cost = costs.split * depth * (rows + cols) + costs.join * rows * cols +
                           costs.call + (primes_ ? 0 : costs.table);
  return prime_count_ <= simd::max_crt_primes && cost < rows * depth * cols;
}

}  // namespace residua::modn::detail
