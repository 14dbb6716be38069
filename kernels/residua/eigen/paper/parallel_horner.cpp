#include "residua/eigen/paper/parallel_horner.hpp"

#include <algorithm>
#include <numeric>

#include "residua/core/detail/observe.hpp"
#include "residua/core/detail/parallel.hpp"
#include "residua/linalg/detail/product.hpp"

namespace residua::paper {
namespace {

using detail::IntegerVector;
using detail::row_of;

/// Gives each block one vector, and shares out the rest by weight: 2 for each of the first
/// `long_count` blocks and 1 for each other.
Blocks weighted_blocks(std::size_t degree, std::size_t count, std::size_t long_count) {
  if (count == 0) {
    throw InvalidInput("Algorithm 2 needs at least one block");
  }
  Blocks blocks(std::min(count, degree), 1);
  std::size_t rest = degree - blocks.size();
  std::size_t weights = blocks.size() + std::min(long_count, blocks.size());
  for (std::size_t j = blocks.size(); j-- > 0;) {
    const std::size_t weight = j < long_count ? 2 : 1;
    const std::size_t share = rest * weight / weights;
    blocks[j] += share;
    rest -= share;
    weights -= weight;
  }
  return blocks;
}

IntegerMatrix power(const IntegerMatrix& a, std::size_t exponent, const Powers& known,
                    const Context& context) {
  if (exponent == 1) {
    return a;
  }
  if (known.contains(exponent - 1)) {
    return detail::integer_product(known.at(exponent - 1), a, context);
  }
  if (exponent % 2 == 1) {
    return detail::integer_product(power(a, exponent - 1, known, context), a, context);
  }
  const IntegerMatrix root = power(a, exponent / 2, known, context);
  return detail::integer_product(root, root, context);
}

/// The index of each block's first vector, and then the degree.
std::vector<std::size_t> block_starts(const Blocks& blocks, std::ptrdiff_t degree) {
  std::vector<std::size_t> starts(blocks.size() + 1);
  std::partial_sum(blocks.begin(), blocks.end(), starts.begin() + 1);
  if (blocks.empty() || std::count(blocks.begin(), blocks.end(), 0) != 0 ||
      static_cast<std::ptrdiff_t>(starts.back()) != degree) {
    throw InvalidInput("the blocks of Algorithm 2 must have positive lengths that add up to " +
                       std::to_string(degree) + ", the degree of the polynomial");
  }
  return starts;
}

/// Step 4: adds a^(k+1) u_(first-1) to u_(first+k), for all of a block but its last vector. Returns
/// the number of products.
std::size_t complete_block(const IntegerMatrix& a, std::size_t first, std::size_t end,
                           IntegerMatrix& u) {
  IntegerVector carried(row_of(u, first - 1).begin(), row_of(u, first - 1).end());
  IntegerVector next(a.rows());
  std::size_t products = 0;
  for (std::size_t j = first; j + 1 < end; ++j) {
    std::fill(next.begin(), next.end(), 0);
    detail::add_product(a, carried, next);
    ++products;
    carried.swap(next);
    for (std::size_t i = 0; i < a.rows(); ++i) {
      u(j, i) += carried[i];
    }
  }
  return products;
}

}  // namespace

Blocks even_blocks(std::size_t degree, std::size_t count) {
  return weighted_blocks(degree, count, 0);
}

Blocks tapered_blocks(std::size_t degree, std::size_t count) {
  return weighted_blocks(degree, count, (count + 1) / 2);
}

Powers block_powers(const IntegerMatrix& a, const Blocks& blocks, const Context& context) {
  const detail::PhaseTimer timer(context, "power");
  Blocks lengths(blocks.begin() + (blocks.empty() ? 0 : 1), blocks.end());
  std::sort(lengths.begin(), lengths.end());
  Powers powers;
  for (const std::size_t length : lengths) {
    if (length > 0 && !powers.contains(length)) {
      powers.emplace(length, power(a, length, powers, {context.threads}));
    }
  }
  return powers;
}

IntegerMatrix parallel_horner(const IntegerMatrix& a, const IntegerPolynomial& f,
                              std::span<const mpz_class> seed, const Blocks& blocks,
                              const Powers& powers, const Context& context) {
  const std::vector<std::size_t> starts = block_starts(blocks, f.degree());
  const std::size_t degree = starts.back();
  detail::report_counter(context, "model_speedup",
                         (degree - 1) / modelled_products(degree, blocks.size()));
  IntegerMatrix u(degree + 1, a.rows());
  // The products of a matrix and a vector, for each block in steps 2 and 4, and in all in step 3.
  std::vector<std::size_t> summing(blocks.size());
  std::vector<std::size_t> completing(blocks.size());
  std::size_t joining = 0;
  {
    const detail::PhaseTimer step_2(context, "partial_sums");
    // Later blocks have longer numbers, so in both rounds they go first.
    detail::parallel_round(context, blocks.size(), [&](std::size_t task) {
      const std::size_t block = blocks.size() - 1 - task;
      std::span<const mpz_class> previous;
      for (std::size_t j = starts[block]; j < starts[block + 1]; ++j) {
        detail::horner_step(a, previous, f[degree - j], seed, row_of(u, j));
        summing[block] += previous.empty() ? 0 : 1;
        previous = row_of(u, j);
      }
    });
  }
  {
    const detail::PhaseTimer step_3(context, "block_ends");
    for (std::size_t block = 1; block < blocks.size(); ++block) {
      detail::add_product(powers.at(blocks[block]), row_of(u, starts[block] - 1),
                          row_of(u, starts[block + 1] - 1));
      ++joining;
    }
  }
  {
    const detail::PhaseTimer step_4(context, "completion");
    detail::parallel_round(context, blocks.size() - 1, [&](std::size_t task) {
      const std::size_t block = blocks.size() - 1 - task;
      completing[block] = complete_block(a, starts[block], starts[block + 1], u);
    });
  }
  detail::report_counter(context, "critical_products",
                         std::ranges::max(summing) + joining + std::ranges::max(completing));
  detail::horner_step(a, row_of(u, degree - 1), f[0], seed, row_of(u, degree));
  return u;
}

double modelled_products(std::size_t degree, std::size_t blocks) {
  return 2.0 * degree / blocks + blocks - 1;
}

}  // namespace residua::paper
