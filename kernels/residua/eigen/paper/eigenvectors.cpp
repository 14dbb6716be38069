#include "residua/eigen/paper/eigenvectors.hpp"

#include <algorithm>
#include <numeric>
#include <random>

#include "residua/core/detail/observe.hpp"
#include "residua/eigen/detail/eigenvector.hpp"
#include "residua/eigen/paper/parallel_horner.hpp"

namespace residua::paper {
namespace {

using detail::IntegerVector;

/// First the columns whose candidate has the target factor, and among them those of low degree.
std::vector<std::size_t> columns_by_promise(Factors factors, std::size_t target,
                                            const std::vector<Exponents>& candidates) {
  const auto cost = [&](std::size_t j) {
    std::size_t degree = 0;
    for (std::size_t p = 0; p < factors.size(); ++p) {
      degree += candidates[j][p] * factors[p].polynomial.degree();
    }
    return std::pair(candidates[j][target] == 0, degree);
  };
  std::vector<std::size_t> columns(candidates.size());
  std::iota(columns.begin(), columns.end(), 0);
  std::stable_sort(columns.begin(), columns.end(),
                   [&](std::size_t i, std::size_t j) { return cost(i) < cost(j); });
  return columns;
}

IntegerMatrix horner(const IntegerMatrix& a, const IntegerPolynomial& f, const IntegerVector& seed,
                     std::size_t block_count, const Context& context) {
  const detail::PhaseTimer timer(context, "horner");
  const Blocks blocks = even_blocks(f.degree(), block_count);
  return parallel_horner(a, f, seed, blocks, block_powers(a, blocks, context), context);
}

std::vector<Exponents> random_candidates(const IntegerMatrix& a, Factors factors,
                                         const Context& context) {
  const detail::PhaseTimer timer(context, "seeds");
  std::minstd_rand random(a.rows());
  IntegerVector probe(a.rows());
  for (mpz_class& entry : probe) {
    entry = random();
  }
  return pseudo_annihilators(a, factors, probe);
}

}  // namespace

CheckedEigenvector eigenvector(const IntegerMatrix& a, Factors factors, std::size_t target,
                               const std::vector<Exponents>& candidates, std::size_t blocks,
                               const Context& context) {
  std::size_t recoveries = 0;
  for (const std::size_t j : columns_by_promise(factors, target, candidates)) {
    Exponents candidate = candidates[j];
    candidate[target] = std::max<std::size_t>(candidate[target], 1);
    // Raised exponents annihilate e_j, so a second round is the last.
    for (int round = 0; round < 2; ++round) {
      Exponents g = candidate;
      --g[target];
      const IntegerVector seed = apply_divisor(a, factors, g, detail::unit_vector(a.rows(), j));
      if (detail::is_zero(seed)) {
        break;
      }
      IntegerMatrix sequence = horner(a, factors[target].polynomial, seed, blocks, context);
      if (detail::proves_eigenvector(sequence)) {
        return {detail::to_eigenvector(std::move(sequence), 1), recoveries};
      }
      const auto residual = detail::row_of(sequence, sequence.rows() - 1);
      raise_exponents(a, factors, {residual.begin(), residual.end()}, candidate);
      ++recoveries;
    }
  }
  throw InvalidInput("these are not the factors of the matrix's characteristic polynomial");
}

std::vector<Eigenspace> simple_eigenspaces(const IntegerMatrix& a, std::size_t blocks,
                                           const Context& context) {
  const std::vector<detail::Factor> factors = detail::characteristic_factors(a, context);
  for (const detail::Factor& factor : factors) {
    if (factor.multiplicity > 1) {
      throw InvalidInput("Algorithm 1 needs a matrix without a repeated eigenvalue");
    }
  }
  const std::vector<Exponents> candidates = random_candidates(a, factors, context);
  std::vector<Eigenspace> spaces(factors.size());
  std::size_t recoveries = 0;
  for (std::size_t p = 0; p < factors.size(); ++p) {
    CheckedEigenvector checked = eigenvector(a, factors, p, candidates, blocks, context);
    recoveries += checked.recoveries;
    spaces[p].factor = factors[p].polynomial;
    spaces[p].algebraic_multiplicity = 1;
    spaces[p].basis.push_back(std::move(checked.vector));
  }
  detail::report_counter(context, "recoveries", recoveries);
  detail::sort_by_factor(spaces);
  return spaces;
}

}  // namespace residua::paper
