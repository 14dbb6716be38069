#include "residua/linalg/detail/border.hpp"

#include <algorithm>
#include <atomic>
#include <bit>
#include <random>
#include <vector>

#include "residua/core/detail/observe.hpp"
#include "residua/core/detail/parallel.hpp"
#include "residua/linalg/detail/product.hpp"
#include "residua/multimod/bounds.hpp"
#include "residua/multimod/digits.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::detail {
namespace {

using Factor = std::optional<MatrixView<const mpz_class>>;

/// An unlucky choice costs time, by leaving more of the denominator to the primes.
IntegerMatrix random_weights(std::size_t size, std::minstd_rand& random) {
  constexpr unsigned range = 255;
  IntegerMatrix weights(size, 1);
  for (mpz_class& weight : weights) {
    weight = random() % range + 1;
  }
  return weights;
}

IntegerMatrix times_column(const Factor& factor, IntegerMatrix column) {
  if (!factor) {
    return column;
  }
  IntegerMatrix result(factor->rows(), 1);
  for (std::size_t i = 0; i < factor->rows(); ++i) {
    for (std::size_t k = 0; k < factor->cols(); ++k) {
      mpz_addmul(result(i, 0).get_mpz_t(), (*factor)(i, k).get_mpz_t(), column(k, 0).get_mpz_t());
    }
  }
  return result;
}

Quotient transposed_quotient(const Quotient& x) {
  const std::size_t order = x.core.cols();
  return {x.right ? Factor(x.right->block(0, 0, order, x.right->cols()).transposed()) : Factor(),
          x.core.block(0, 0, order, order).transposed(),
          x.left ? Factor(x.left->transposed()) : Factor()};
}

/// x times the weights, if that exists and has a denominator of half the length of its numerators.
std::optional<Fraction> weighted_sum(const Quotient& x, const IntegerMatrix& weights,
                                     const Context& context) {
  const std::size_t order = x.core.cols();
  const IntegerMatrix system = side_by_side(IntegerMatrix(x.core), times_column(x.right, weights));
  auto [pivot_cols, sum] = multimodular::relations(system, order, context);
  if (pivot_cols.size() != order) {
    return std::nullopt;
  }
  if (x.left) {
    sum.numerators = times_column(x.left, std::move(sum.numerators));
    multimod::normalise(sum, sum.denominator, context);
  }
  if (2 * multimod::bit_length(sum.denominator) < multimod::max_bits(sum.numerators)) {
    return std::nullopt;
  }
  return std::move(sum);
}

std::vector<mpz_class> numerators_over(const Fraction& x, const mpz_class& denominator) {
  const mpz_class factor = denominator / x.denominator;
  std::vector<mpz_class> numerators;
  numerators.reserve(x.numerators.size());
  for (const mpz_class& numerator : x.numerators) {
    numerators.emplace_back(numerator * factor);
  }
  return numerators;
}

}  // namespace

std::optional<multimod::Border> solve_border(const Quotient& x, double equation_bits,
                                             const Context& context) {
  const PhaseTimer timer(context, "lifting");
  const Quotient sides[] = {x, transposed_quotient(x)};
  std::minstd_rand random(1);
  const IntegerMatrix weights[] = {random_weights(x.right.value_or(x.core).cols(), random),
                                   random_weights(x.left ? x.left->rows() : x.core.cols(), random)};
  std::optional<Fraction> sums[2];
  std::atomic<bool> in_vain = false;
  parallel_stage(context, "lifting", 2, [&](std::size_t side) {
    if (!in_vain) {
      sums[side] = weighted_sum(sides[side], weights[side], {std::max(context.threads / 2, 1)});
    }
    if (!sums[side]) {
      in_vain = true;
    }
  });
  const auto& [column, row] = sums;
  if (!column || !row) {
    return std::nullopt;
  }
  const mpz_class denominator = lcm(column->denominator, row->denominator);
  multimod::Border border = {.column = numerators_over(*column, denominator),
                             .row = numerators_over(*row, denominator),
                             .corner = 0,
                             .denominator = denominator,
                             .equation_bits = equation_bits};
  for (std::size_t i = 0; i < border.column.size(); ++i) {
    border.corner += weights[1](i, 0) * border.column[i];
  }
  return border;
}

// With R independent rows of `a`, the pseudoinverse is R' (1 / (C'a R')) C'. It is the only X with
// C'a X = C' and K'X = 0, where the columns of K span the kernel of `a`.
std::optional<multimod::Border> pseudoinverse_border(const IntegerMatrix& a,
                                                     const IntegerMatrix& gram,
                                                     std::span<const std::size_t> independent_rows,
                                                     const Context& context) {
  const std::size_t rank = gram.rows();
  const auto right = a.view().block(0, 0, a.rows(), rank).transposed();
  std::size_t bits = multimod::max_bits(gram);
  if (rank == a.cols()) {
    return solve_border({{}, gram, right}, equation_bits(bits, rank), context);
  }
  const auto [pivot_cols, kernel] = multimodular::relations(a, 0, {context.threads});
  if (pivot_cols.size() != rank) {
    return std::nullopt;
  }
  bits = std::max(
      {bits, multimod::max_bits(kernel.numerators), multimod::bit_length(kernel.denominator)});
  const IntegerMatrix left =
      submatrix(a.view().transposed(), first_indices(a.cols()), independent_rows);
  const IntegerMatrix core = integer_product(gram, left, {context.threads});
  return solve_border({left.view(), core, right}, equation_bits(bits, a.cols()), context);
}

double equation_bits(std::size_t entry_bits, std::size_t unknowns) {
  return static_cast<double>(entry_bits + std::bit_width(unknowns));
}

bool tries_border(Hybrid hybrid, std::size_t order, std::size_t cols, double bound_bits) {
  if (hybrid != Hybrid::if_faster) {
    return hybrid == Hybrid::always && std::min(order, cols) > 1;
  }
  const auto& tuning = simd::tuning().linalg;
  return std::min(order, cols) >= tuning.least_hybrid_side &&
         static_cast<double>(order) * bound_bits >= tuning.least_hybrid_bits;
}

}  // namespace residua::detail
