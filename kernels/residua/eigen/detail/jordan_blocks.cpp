#include "residua/eigen/detail/jordan_blocks.hpp"

#include <algorithm>
#include <utility>

#include "residua/core/detail/observe.hpp"
#include "residua/eigen/detail/factor.hpp"
#include "residua/eigen/detail/invariant_guess.hpp"

namespace residua::detail {
namespace {

/// How often the monic f divides g, up to `limit`.
std::size_t times_dividing(const multimod::Field& field, const ModularVector& f, ModularVector g,
                           std::size_t limit) {
  const std::size_t degree = f.size() - 1;
  std::size_t count = 0;
  for (; count < limit && g.size() > degree; ++count) {
    for (std::size_t i = g.size() - degree; i-- > 0;) {
      for (std::size_t j = 0; j < degree; ++j) {
        g[i + j] = field.subtract(g[i + j], field.multiply(g[i + degree], f[j]));
      }
    }
    if (std::any_of(g.begin(), g.begin() + degree, [](std::uint64_t c) { return c != 0; })) {
      break;
    }
    g.erase(g.begin(), g.begin() + degree);
  }
  return count;
}

/// Each invariant factor holds the factor to the power of one block's size.
JordanBlocks blocks_of(Factor of_minimal, const InvariantGuess& guess) {
  const ModularVector f = residues_of(of_minimal.polynomial.coefficients(), guess.field);
  std::vector<std::size_t> sizes = {of_minimal.multiplicity};
  while (sizes.size() < guess.factors.size() + guess.complement.size()) {
    const ModularVector& invariant =
        guess.factors[std::min(sizes.size(), guess.factors.size() - 1)];
    const std::size_t size = times_dividing(guess.field, f, invariant, sizes.back());
    if (size == 0) {
      break;
    }
    sizes.push_back(size);
  }
  return {std::move(of_minimal.polynomial), std::move(sizes)};
}

}  // namespace

std::optional<std::vector<JordanBlocks>> guess_blocks(const IntegerMatrix& a,
                                                      const ModularMatrix& residues,
                                                      std::size_t attempt, const Context& context) {
  const InvariantGuess guess = guess_invariants(residues, attempt, context);
  const std::optional<MinimalGuess> minimal = guess_minimal(a, guess, attempt, context);
  if (!minimal) {
    return std::nullopt;
  }
  const PhaseTimer timer(context, "factor");
  std::vector<JordanBlocks> all;
  std::size_t dimension = 0;
  for (Factor& each : factor(minimal->polynomial, context.threads)) {
    all.push_back(blocks_of(std::move(each), guess));
    dimension += all.back().factor.degree() * all.back().multiplicity();
  }
  if (dimension != residues.size()) {
    return std::nullopt;
  }
  return all;
}

}  // namespace residua::detail
