#include "residua/multimod/problem.hpp"

#include <algorithm>
#include <atomic>
#include <memory>

#include "residua/multimod/bundles.hpp"
#include "residua/simd/active_tuning.hpp"
#include "residua/simd/dispatch.hpp"

namespace residua::multimod {
namespace {

std::size_t choose_width(const Problem& problem, std::size_t primes, int threads) {
  const auto& tuning = simd::tuning().multimod;
  const std::size_t lanes = Batch::full_width();
  const std::size_t busy = std::min<std::size_t>(threads, (primes + lanes - 1) / lanes);
  const bool fits = problem.workspace * lanes * busy <=
                    tuning.most_lane_words + problem.rows * problem.cols * primes / 4;
  const bool wasteful = 2 * primes <= lanes && problem.products >= tuning.least_single_products *
                                                                       (primes * primes * primes);
  return fits && !wasteful ? lanes : 1;
}

bool compute_images(const Problem& problem, const Batch& batch, const Images::Task& task) {
  const std::size_t width = batch.width();
  const LaneView matrix(task.residues, problem.rows, problem.cols, problem.cols * width, width);
  Lanes denominators;
  denominators.fill(1);
  const bool goes_on = problem.image(batch, matrix, denominators);
  if (goes_on) {
    batch.finish(matrix);
  }
  std::copy_n(denominators.begin(), width, task.denominators.begin());
  return goes_on;
}

/// Pivots vanish modulo short primes by chance. So once there is an image, a batch without any is
/// no reason to give up.
auto computing_with_bundles(const Problem& problem) {
  return [&problem, has_image = std::make_shared<std::atomic<bool>>()](const Images::Task& task) {
    const simd::BundleGroup* group = bundle_group(task.fields[0]);
    const bool goes_on = compute_images(
        problem, group != nullptr ? Batch(task.fields, *group) : Batch(task.fields), task);
    if (std::ranges::all_of(task.denominators, [](std::uint64_t value) { return value == 0; })) {
      return goes_on || *has_image;
    }
    *has_image = true;
    return goes_on;
  };
}

}  // namespace

Images images_of(const Problem& problem, const Context& context) {
  const auto& tuning = simd::tuning().multimod;
  const std::size_t needed = primes_for_bits(problem.bound_bits);
  const bool shared = problem.products * needed >= tuning.least_shared_products;
  const int threads = shared ? std::max(context.threads, 1) : 1;
  Images::Plan plan = {.stage = "primes",
                       .size = problem.rows * problem.cols,
                       .compute =
                           [&problem](const Images::Task& task) {
                             return compute_images(problem, Batch(task.fields, task.threads), task);
                           },
                       .lanes = choose_width(problem, needed, threads),
                       .most_images = needed};
  if (problem.takes_bundles && plan.lanes > 1 &&
      simd::kernels<simd::MultimodKernels>().bundles != nullptr &&
      problem.products <= tuning.most_bundle_products) {
    plan.compute = computing_with_bundles(problem);
    plan.sequence = bundle_or_prime;
  }
  return {std::move(plan), {threads, context.observer}};
}

}  // namespace residua::multimod
