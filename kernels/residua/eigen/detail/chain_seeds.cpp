#include "residua/eigen/detail/chain_seeds.hpp"

#include <algorithm>
#include <utility>

#include "residua/core/detail/observe.hpp"
#include "residua/eigen/detail/monic_polynomial.hpp"
#include "residua/eigen/detail/seeds.hpp"
#include "residua/linalg/detail/kernel_basis.hpp"
#include "residua/linalg/detail/product.hpp"

namespace residua::detail {
namespace {

/// Each attempt splits this many more vectors than any factor can need.
constexpr std::size_t spare_split_vectors = 16;

/// A vector u with f(a)^l u = 0, and the residues of f(a)^(l-1) u.
struct SeedCandidate {
  IntegerVector top;
  ModularVector bottom;
};

/// The seeds of one factor, which are chosen in the order of its blocks. Since the factor is
/// irreducible, the Krylov space of a bottom lies in the sum of others or meets it in 0. So taking
/// whatever fits finds enough.
class SeedChoice {
 public:
  SeedChoice(const ModularMatrix& residues, const JordanBlocks& blocks)
      : blocks_(blocks), bottoms_(residues) {}

  /// The size of the next block, or 0 after the last.
  std::size_t wanted_length() const {
    return seeds_.size() < blocks_.sizes.size() ? blocks_.sizes[seeds_.size()] : 0;
  }

  /// Requires a candidate of the wanted length.
  void offer(SeedCandidate candidate) {
    // The only bottom of a factor just has to differ from 0.
    const std::size_t dimension = blocks_.sizes.size() == 1 ? 1 : blocks_.factor.degree();
    if (bottoms_.try_add(std::move(candidate.bottom), dimension)) {
      seeds_.push_back(std::move(candidate.top));
    }
  }

  std::vector<IntegerVector> seeds() && { return std::move(seeds_); }

 private:
  const JordanBlocks& blocks_;
  KrylovSum bottoms_;
  std::vector<IntegerVector> seeds_;
};

/// Whether the seeds of the largest blocks come from splitting. That costs Horner's rule for each
/// seed. A kernel costs it for each column of the matrix, but gives all seeds, and shorter ones.
bool splits_largest(const JordanBlocks& blocks, std::size_t size) {
  if (size <= max_readable_size) {
    return blocks.multiplicity() == 1;
  }
  return std::ranges::count(blocks.sizes, blocks.sizes.front()) <= blocks.factor.degree();
}

bool choose_by_splitting(const MatrixHorner& a, const ModularMatrix& residues,
                         std::span<const JordanBlocks> blocks, std::span<SeedChoice> choices,
                         std::size_t attempt, int threads) {
  const std::size_t size = residues.size();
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
  const auto take = [&](std::size_t k, IntegerVector top) {
    const auto& [f, sizes] = blocks[k];
    top = shorter_seed(a, f, std::move(top));
    const IntegerVector bottom =
        sizes[0] == 1 ? top : a.value(monic_power(f, sizes[0] - 1), top, threads);
    choices[k].offer({std::move(top), residues_of(bottom, residues.field())});
    return choices[k].wanted_length() != sizes[0];
  };
  return offer_parts(a, factors, std::move(wanted), std::ref(take),
                     most_seeds + (attempt + 1) * spare_split_vectors, threads);
}

/// x base^exponent
IntegerMatrix times_power(IntegerMatrix x, IntegerMatrix base, std::size_t exponent,
                          const Context& context) {
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) {
      x = integer_product(x, base, context);
    }
    if (exponent > 1) {
      base = integer_product(base, base, context);
    }
  }
  return x;
}

/// Up to `count` vectors of the kernel of f(a)^l whose bottoms have independent Krylov spaces.
/// `lower` is f(a)^(l-1), or nothing for l = 1.
std::vector<SeedCandidate> independent_candidates(std::vector<IntegerVector> kernel,
                                                  const std::optional<ModularMatrix>& lower,
                                                  const ModularMatrix& residues, std::size_t degree,
                                                  std::size_t count) {
  KrylovSum bottoms(residues);
  std::vector<SeedCandidate> candidates;
  for (std::size_t k = 0; k < kernel.size() && candidates.size() < count; ++k) {
    ModularVector bottom = residues_of(kernel[k], residues.field());
    if (lower) {
      bottom = lower->times(bottom);
    }
    if (bottoms.try_add(bottom, degree)) {
      candidates.push_back({std::move(kernel[k]), std::move(bottom)});
    }
  }
  return candidates;
}

/// Chooses the remaining seeds from one kernel for each size of a block. The powers of f(a) are
/// formed upwards and the choice goes downwards, so the few candidates that it can need are kept.
void choose_from_kernels(const MatrixHorner& a, const ModularMatrix& residues,
                         const JordanBlocks& blocks, SeedChoice& choice, const Context& context) {
  const Context silent = {context.threads};
  const IntegerMatrix value = a.evaluate(blocks.factor, context.threads);
  IntegerMatrix power = value;
  std::size_t exponent = 1;
  std::vector<std::vector<SeedCandidate>> by_length(choice.wanted_length() + 1);
  for (std::size_t count = blocks.sizes.size(); count > 0; --count) {
    const std::size_t length = blocks.sizes[count - 1];
    if (length >= by_length.size() ||
        (count < blocks.sizes.size() && length == blocks.sizes[count])) {
      continue;
    }
    std::optional<ModularMatrix> lower;
    if (length > 1) {
      power = times_power(std::move(power), value, length - 1 - exponent, silent);
      lower.emplace(power, residues.field());
      power = integer_product(power, value, silent);
      exponent = length;
    }
    by_length[length] = independent_candidates(kernel_basis(power, silent), lower, residues,
                                               blocks.factor.degree(), count);
    report_progress(context, "kernels", length, by_length.size() - 1);
  }
  for (std::size_t length = by_length.size(); --length > 0;) {
    for (SeedCandidate& candidate : by_length[length]) {
      if (choice.wanted_length() == length) {
        choice.offer(std::move(candidate));
      }
    }
  }
}

}  // namespace

std::optional<std::vector<std::vector<IntegerVector>>> chain_seeds(
    const MatrixHorner& a, const ModularMatrix& residues, std::span<const JordanBlocks> blocks,
    std::size_t attempt, const Context& context) {
  const PhaseTimer timer(context, "seeds");
  std::vector<SeedChoice> choices;
  choices.reserve(blocks.size());
  for (const JordanBlocks& each : blocks) {
    choices.emplace_back(residues, each);
  }
  if (!choose_by_splitting(a, residues, blocks, choices, attempt, context.threads)) {
    return std::nullopt;
  }
  std::vector<std::vector<IntegerVector>> seeds;
  for (std::size_t k = 0; k < blocks.size(); ++k) {
    if (choices[k].wanted_length() != 0) {
      choose_from_kernels(a, residues, blocks[k], choices[k], context);
    }
    if (choices[k].wanted_length() != 0) {
      return std::nullopt;
    }
    seeds.push_back(std::move(choices[k]).seeds());
    report_progress(context, "seeds of chains", k + 1, blocks.size());
  }
  return seeds;
}

}  // namespace residua::detail
