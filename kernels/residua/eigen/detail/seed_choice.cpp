#include "residua/eigen/detail/seed_choice.hpp"

#include <algorithm>
#include <set>

#include "residua/core/detail/observe.hpp"
#include "residua/eigen/detail/monic_polynomial.hpp"
#include "residua/linalg/detail/kernel_basis.hpp"

namespace residua::detail {
namespace {

/// That of a vector from kernel_basis, which is its last entry other than 0.
std::size_t free_column_of(const IntegerVector& x) {
  return x.rend() - std::find_if(x.rbegin(), x.rend(), [](const mpz_class& c) { return c != 0; }) -
         1;
}

}  // namespace

ModularVector SeedChoice::bottom_of(const IntegerVector& u, std::size_t length, int threads) const {
  if (length == 1) {
    return residues_of(u, residues_.field());
  }
  return residues_of(a_.value(monic_power(blocks_.factor, length - 1), u, threads),
                     residues_.field());
}

void SeedChoice::take_if_independent(Candidate candidate) {
  // The only bottom of a factor just has to differ from 0.
  const std::size_t dimension = blocks_.sizes.size() == 1 ? 1 : blocks_.factor.degree();
  if (bottoms_.try_add(std::move(candidate.bottom), dimension)) {
    seeds_.push_back(std::move(candidate.top));
  }
}

void SeedChoice::offer(IntegerVector u, int threads) {
  ModularVector bottom = bottom_of(u, wanted_length(), threads);
  take_if_independent({std::move(u), std::move(bottom)});
}

/// The number of blocks of at least this size, which is that of its independent candidates.
std::size_t SeedChoice::blocks_from(std::size_t length) const {
  return std::ranges::count_if(blocks_.sizes, [=](std::size_t size) { return size >= length; });
}

/// The rank of f(a)^length, and a column for each candidate. That many columns are enough unless
/// the matrix has a special form.
std::size_t SeedChoice::generic_columns(std::size_t length) const {
  std::size_t columns = residues_.size() + blocks_from(length);
  for (const std::size_t size : blocks_.sizes) {
    columns -= std::min(size, length) * blocks_.factor.degree();
  }
  return columns;
}

/// The powers of f(a) are formed upwards and the choice goes downwards. So each level keeps the few
/// candidates that the choice can need, whose bottoms are independent.
std::vector<SeedChoice::Level> SeedChoice::kernel_levels(bool uses_all_columns,
                                                         const Context& context) const {
  const std::size_t size = residues_.size();
  std::vector<Level> levels;
  IntegerMatrix power = IntegerMatrix::identity(size);
  // A kernel's vector adds nothing to those before it if a lower kernel had the same free column.
  std::vector<bool> was_free(size);
  for (const std::size_t length :
       std::set(blocks_.sizes.begin() + seeds_.size(), blocks_.sizes.end())) {
    const std::size_t steps = length - (levels.empty() ? 0 : levels.back().length);
    const std::size_t columns = uses_all_columns ? size : generic_columns(length);
    power = length == 1 && columns == size
                ? a_.evaluate(blocks_.factor, context.threads)
                : a_.apply(monic_power(blocks_.factor, steps),
                           power.view().block(0, 0, size, columns), context.threads);
    levels.push_back({length});
    std::vector<Candidate>& candidates = levels.back().candidates;
    const std::size_t most = blocks_from(length);
    KrylovSum bottoms(residues_);
    for (IntegerVector& u : kernel_basis(power, {context.threads})) {
      const std::size_t column = free_column_of(u);
      if (!was_free[column] && candidates.size() < most) {
        u.resize(size);
        ModularVector bottom = bottom_of(u, length, context.threads);
        if (bottoms.try_add(bottom, blocks_.factor.degree())) {
          candidates.push_back({std::move(u), std::move(bottom)});
        }
      }
      was_free[column] = true;
    }
    report_progress(context, "kernels", length, wanted_length());
  }
  return levels;
}

void SeedChoice::offer_kernels(const Context& context) {
  for (const bool uses_all_columns : {false, true}) {
    if (wanted_length() == 0) {
      return;
    }
    std::vector<Level> levels = kernel_levels(uses_all_columns, context);
    for (; !levels.empty(); levels.pop_back()) {
      for (Candidate& candidate : levels.back().candidates) {
        if (wanted_length() == levels.back().length) {
          take_if_independent(std::move(candidate));
        }
      }
    }
  }
}

}  // namespace residua::detail
