#include "residua/multimod/images.hpp"

#include <algorithm>
#include <atomic>
#include <mutex>

#include "residua/core/detail/observe.hpp"
#include "residua/core/detail/parallel.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::multimod {
namespace {

std::size_t choose_width(const Problem& problem, std::size_t primes, int threads) {
  const std::size_t lanes = Batch::full_width();
  const std::size_t busy = std::min<std::size_t>(threads, (primes + lanes - 1) / lanes);
  const bool fits =
      problem.workspace * lanes * busy <=
      simd::tuning().multimod.most_lane_words + problem.rows * problem.cols * primes / 4;
  const bool wasteful =
      2 * primes <= lanes && problem.products >= simd::tuning().multimod.least_single_products *
                                                     (primes * primes * primes);
  return fits && !wasteful ? lanes : 1;
}

}  // namespace

Images::Images(const Problem& problem, const Context& context)
    : problem_(problem), context_(context), needed_(primes_for_bits(problem.bound_bits)) {
  const bool shared = problem.products * static_cast<double>(needed_) >=
                      simd::tuning().multimod.least_shared_products;
  threads_ = shared ? std::max(context.threads, 1) : 1;
  width_ = choose_width(problem, needed_, threads_);
}

bool Images::extend(std::size_t count) {
  const detail::PhaseTimer timer(context_, "images");
  count = std::min(count, needed_);
  fields_.reserve(count);
  denominators_.reserve(count);
  rows_.reserve(count);
  while (fields_.size() < count) {
    if (!run_batches((count - fields_.size() + width_ - 1) / width_)) {
      return false;
    }
  }
  detail::report_counter(context_, "primes", fields_.size());
  return true;
}

bool Images::run_batches(std::size_t count) {
  const std::size_t words = problem_.rows * problem_.cols * width_;
  std::uint64_t* const memory = memory_.emplace_back(count * words).data();
  std::vector<Lanes> found(count);
  std::atomic<bool> given_up = false;
  std::mutex progress_mutex;
  std::size_t done = fields_.size();
  const int inner_threads = count == 1 ? threads_ : 1;
  detail::parallel_for(threads_, count, [&](std::size_t b) {
    if (given_up) {
      return;
    }
    const Batch batch(primes_tried_ + b * width_, width_, inner_threads);
    const LaneView matrix(memory + b * words, problem_.rows, problem_.cols, problem_.cols * width_,
                          width_);
    found[b].fill(1);
    if (!problem_.image(batch, matrix, found[b])) {
      given_up = true;
    } else if (context_.observer != nullptr) {
      const std::lock_guard lock(progress_mutex);
      done = std::min(done + width_, needed_);
      detail::report_progress(context_, "primes", done, needed_);
    }
  });
  for (std::size_t i = 0; i < count * width_ && fields_.size() < needed_; ++i) {
    if (const std::uint64_t denominator = found[i / width_][i % width_]; denominator != 0) {
      fields_.push_back(prime(primes_tried_ + i));
      denominators_.push_back(denominator);
      rows_.push_back(memory + i / width_ * words + i % width_);
    }
  }
  primes_tried_ += count * width_;
  return !given_up;
}

}  // namespace residua::multimod
