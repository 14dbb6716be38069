#include "residua/poly/paper/nary_search.hpp"

#include <omp.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <functional>
#include <string>
#include <utility>

#include "residua/core/detail/observe.hpp"
#include "residua/core/error.hpp"
#include "residua/poly/detail/normal_form.hpp"

namespace residua::paper {
namespace {

/// A range that probes narrow from several threads. Their outcomes are monotone in the index, so
/// the two probes next to the true degree are never implied by others: they always run to their
/// end, and the final range is the same in whatever order probes end.
class SharedRange {
 public:
  explicit SharedRange(DegreeRange range) : low_(range.low), high_(range.high) {}

  DegreeRange value() const { return {low_, high_}; }
  bool implies_outcome(std::size_t j) const { return j < low_ || j >= high_; }

  void record(std::size_t j, SubresultantProbe::Outcome outcome) {
    if (outcome == SubresultantProbe::Outcome::independent) {
      tighten(high_, j, std::less{});
    } else if (outcome == SubresultantProbe::Outcome::dependent) {
      tighten(low_, j + 1, std::greater{});
    }
  }

 private:
  template <class Tighter>
  static void tighten(std::atomic<std::size_t>& bound, std::size_t value, Tighter tighter) {
    std::size_t known = bound;
    while (tighter(value, known) && !bound.compare_exchange_weak(known, value)) {
    }
  }

  std::atomic<std::size_t> low_;
  std::atomic<std::size_t> high_;
};

std::size_t useful_threads(const SearchOptions& options, const Context& context) {
  if (options.arity < 2) {
    throw InvalidInput("the arity of a search must be at least 2, and it is " +
                       std::to_string(options.arity));
  }
  // OMP_THREAD_LIMIT binds these threads like all others of the library.
  return std::min<std::size_t>(std::clamp(context.threads, 1, omp_get_thread_limit()),
                               options.arity - 1);
}

}  // namespace

NarySearch::NarySearch(const SearchOptions& options, const Context& context)
    : options_(options), context_(context), pool_(useful_threads(options, context)) {}

IntegerPolynomial NarySearch::gcd(const IntegerPolynomial& u, const IntegerPolynomial& v) {
  if (auto trivial = detail::trivial_gcd(u, v)) {
    return *std::move(trivial);
  }
  const IntegerPolynomial& lower = u.degree() <= v.degree() ? u : v;
  const std::size_t most = lower.degree();
  DegreeRange range{0, most};
  std::size_t rounds = 0;
  std::size_t probes = 0;
  std::uint64_t work = 0;
  for (; range.low < range.high; ++rounds) {
    const std::vector<std::size_t> splits =
        options_.balance ? balanced_splits(range, options_.arity, u.degree() + v.degree())
                         : even_splits(range, options_.arity);
    range = run_round(u, v, range, splits);
    probes += splits.size();
    work += critical_work(splits, range);
    if (const auto lowest = std::ranges::find(splits, range.high); lowest != splits.end()) {
      std::swap(best_, probes_[lowest - splits.begin()]);
    }
  }
  detail::report_counter(context_, "rounds", rounds);
  detail::report_counter(context_, "probes", probes);
  detail::report_counter(context_, "critical_work", work);
  return detail::with_content(range.high == most ? lower.coefficients() : best_.last_row(),
                              detail::common_content(u, v));
}

/// With fewer threads than probes the order matters. A round that waits for all begins with the
/// longest. One that cancels begins with the shortest, so on one thread a probe either runs to its
/// end or not at all, and no probe that is left out could have delayed the others on more threads.
/// The reported times are therefore a sound basis for a projection.
DegreeRange NarySearch::run_round(const IntegerPolynomial& u, const IntegerPolynomial& v,
                                  DegreeRange range, const std::vector<std::size_t>& splits) {
  using Clock = std::chrono::steady_clock;
  probes_.resize(std::max(probes_.size(), splits.size()));
  const bool timed = context_.observer != nullptr;
  std::vector<double> seconds(timed ? splits.size() : 0);
  SharedRange shared(range);
  const auto probe = [&](std::size_t task) {
    const std::size_t i = options_.cancel ? splits.size() - 1 - task : task;
    const std::size_t j = splits[i];
    const auto cancelled = [&] { return options_.cancel && shared.implies_outcome(j); };
    const auto start = timed ? Clock::now() : Clock::time_point{};
    shared.record(j, probes_[i].run(u, v, j, std::ref(cancelled)));
    if (timed) {
      seconds[task] = detail::seconds_since(start);
    }
  };
  pool_.run(splits.size(), std::ref(probe));
  if (timed) {
    context_.observer->round(seconds);
  }
  return shared.value();
}

std::uint64_t NarySearch::critical_work(const std::vector<std::size_t>& splits,
                                        DegreeRange narrowed) const {
  std::uint64_t most = 0;
  for (std::size_t i = 0; i < splits.size(); ++i) {
    const bool decisive = splits[i] + 1 == narrowed.low || splits[i] == narrowed.high;
    if (decisive || !options_.cancel) {
      most = std::max(most, probes_[i].work());
    }
  }
  return most;
}

}  // namespace residua::paper
