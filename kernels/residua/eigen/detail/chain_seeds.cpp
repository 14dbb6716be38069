#include "residua/eigen/detail/chain_seeds.hpp"

#include <algorithm>
#include <utility>

#include "residua/core/detail/observe.hpp"
#include "residua/eigen/detail/seed_choice.hpp"
#include "residua/eigen/detail/seeds.hpp"

namespace residua::detail {
namespace {

/// Each attempt splits this many more vectors than any factor can need.
constexpr std::size_t spare_split_vectors = 16;

/// Whether the seeds of the largest blocks come from splitting. That costs Horner's rule for each
/// seed. A kernel costs it for most columns of the matrix, but gives all seeds, and shorter ones.
bool splits_largest(const JordanBlocks& blocks, std::size_t size) {
  if (size <= max_readable_size) {
    return blocks.multiplicity() == 1;
  }
  return std::ranges::count(blocks.sizes, blocks.sizes.front()) <= blocks.factor.degree();
}

bool choose_by_splitting(const MatrixHorner& a, std::span<const JordanBlocks> blocks,
                         std::span<SeedChoice> choices, std::size_t attempt, int threads) {
  const std::size_t size = a.matrix().rows();
  std::vector<Factor> factors;
  std::vector<bool> wanted;
  std::size_t most_seeds = 0;
  for (const JordanBlocks& each : blocks) {
    // The higher power gives a small matrix the same eigenvectors as `eigenspaces` does.
    factors.push_back(
        {each.factor, size <= max_readable_size ? each.multiplicity() : each.sizes[0]});
    wanted.push_back(splits_largest(each, size));
    most_seeds = std::max(most_seeds, wanted.back() ? each.sizes.size() : 0);
  }
  const auto take = [&](std::size_t k, IntegerVector part) {
    choices[k].offer(shorter_seed(a, blocks[k].factor, std::move(part)), threads);
    return choices[k].wanted_length() != blocks[k].sizes.front();
  };
  return offer_parts(a, factors, std::move(wanted), std::ref(take),
                     most_seeds + (attempt + 1) * spare_split_vectors, threads);
}

}  // namespace

std::optional<std::vector<std::vector<IntegerVector>>> chain_seeds(
    const MatrixHorner& a, const ModularMatrix& residues, std::span<const JordanBlocks> blocks,
    std::size_t attempt, const Context& context) {
  const PhaseTimer timer(context, "seeds");
  std::vector<SeedChoice> choices;
  choices.reserve(blocks.size());
  for (const JordanBlocks& each : blocks) {
    choices.emplace_back(a, residues, each);
  }
  if (!choose_by_splitting(a, blocks, choices, attempt, context.threads)) {
    return std::nullopt;
  }
  std::vector<std::vector<IntegerVector>> seeds;
  for (std::size_t k = 0; k < blocks.size(); ++k) {
    choices[k].offer_kernels(context);
    if (choices[k].wanted_length() != 0) {
      return std::nullopt;
    }
    seeds.push_back(std::move(choices[k]).seeds());
    report_progress(context, "seeds of chains", k + 1, blocks.size());
  }
  return seeds;
}

}  // namespace residua::detail
