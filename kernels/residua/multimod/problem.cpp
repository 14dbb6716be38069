#include "residua/multimod/problem.hpp"

#include <algorithm>

#include "residua/simd/active_tuning.hpp"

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

}  // namespace

Images images_of(const Problem& problem, const Context& context) {
  const std::size_t needed = primes_for_bits(problem.bound_bits);
  const bool shared = problem.products * needed >= simd::tuning().multimod.least_shared_products;
  const int threads = shared ? std::max(context.threads, 1) : 1;
  const auto compute = [&problem](const Images::Task& task) {
    const std::size_t width = task.fields.size();
    const LaneView matrix(task.residues, problem.rows, problem.cols, problem.cols * width, width);
    Lanes denominators;
    denominators.fill(1);
    const bool goes_on = problem.image(Batch(task.fields, task.threads), matrix, denominators);
    std::copy_n(denominators.begin(), width, task.denominators.begin());
    return goes_on;
  };
  return {{.stage = "primes",
           .size = problem.rows * problem.cols,
           .compute = compute,
           .lanes = choose_width(problem, needed, threads),
           .most_images = needed},
          {threads, context.observer}};
}

}  // namespace residua::multimod
