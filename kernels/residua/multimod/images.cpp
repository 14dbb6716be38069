#include "residua/multimod/images.hpp"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <utility>

#include "residua/core/detail/observe.hpp"
#include "residua/core/detail/parallel.hpp"
#include "residua/multimod/crt_tree.hpp"

namespace residua::multimod {

bool Images::extend(std::size_t count) {
  const Context reported = plan_.is_a_phase ? context_ : Context{};
  const detail::PhaseTimer timer(reported, "images");
  while (!given_up_ && fields_.size() < std::min(count, needed())) {
    // A thread that would be left without a group works ahead. Single primes can share one instead.
    const std::size_t unit = plan_.lanes > 1 ? step() : 1;
    const std::size_t wanted =
        (std::min(count, needed()) - fields_.size() + unit - 1) / unit * unit;
    given_up_ = !run_round((std::min(wanted, needed() - fields_.size()) - 1) / plan_.lanes + 1);
  }
  detail::report_counter(reported, "primes", fields_.size());
  return !given_up_;
}

// Many short arrays cost far more page faults than one long one, so a round reserves room for
// those that may follow. What is never written takes no memory.
std::uint64_t* Images::room_for(std::size_t count) {
  constexpr std::size_t most_reserved_words = std::size_t{1} << 22;
  const std::size_t words = count * plan_.size;
  if (memory_.empty() || memory_.back().size() - used_words_ < words) {
    std::size_t reserved = count;
    if (words > 0 && needed() != Plan{}.most_images) {
      // Some primes will be passed over.
      const std::size_t expected = (needed() - fields_.size()) * 9 / 8 + step();
      const std::size_t most = most_reserved_words / plan_.size;
      reserved = std::max(count, std::min(expected, most) / plan_.lanes * plan_.lanes);
    }
    memory_.emplace_back(reserved * plan_.size);
    used_words_ = 0;
  }
  return memory_.back().data() + std::exchange(used_words_, used_words_ + words);
}

bool Images::run_round(std::size_t groups) {
  const std::size_t lanes = plan_.lanes;
  const std::size_t old = fields_.size();
  const std::size_t count = groups * lanes;
  std::uint64_t* const memory = room_for(count);
  fields_.reserve(old + count);
  for (std::size_t i = 0; i < count; ++i) {
    fields_.push_back(plan_.prime_below ? plan_.prime_below(last_prime_)
                                        : plan_.sequence(primes_tried_++));
    last_prime_ = fields_.back().modulus();
  }
  denominators_.resize(old + count, 1);
  rows_.resize(old + count);
  std::vector<std::size_t> sizes(count, plan_.size);

  const std::size_t turns = (groups - 1) / (threads() * plan_.most_groups_in_task) + 1;
  const std::size_t tasks = std::min(groups, turns * threads());
  const std::size_t total = needed() == Plan{}.most_images ? old + count : needed();
  std::atomic<bool> given_up = false;
  std::mutex progress_mutex;
  std::size_t done = old;
  detail::parallel_for(context_.threads, tasks, [&](std::size_t task) {
    const std::size_t first = task * groups / tasks * lanes;
    const std::size_t length = (task + 1) * groups / tasks * lanes - first;
    if (given_up || !plan_.compute({{&fields_[old + first], length},
                                    memory + first * plan_.size,
                                    {&denominators_[old + first], length},
                                    {&sizes[first], length},
                                    tasks == 1 ? context_.threads : 1})) {
      given_up = true;
    } else if (context_.observer != nullptr) {
      const std::lock_guard lock(progress_mutex);
      done = std::min(done + length, total);
      detail::report_progress(context_, plan_.stage, done, total);
    }
  });

  std::size_t kept = old;
  for (std::size_t i = 0; i < count && kept < needed(); ++i) {
    if (denominators_[old + i] != 0 && sizes[i] <= size_) {
      kept = sizes[i] < size_ ? 0 : kept;
      size_ = sizes[i];
      fields_[kept] = fields_[old + i];
      denominators_[kept] = denominators_[old + i];
      rows_[kept++] = memory + (i - i % lanes) * plan_.size + i % lanes;
    }
  }
  fields_.erase(fields_.begin() + kept, fields_.end());
  denominators_.resize(kept);
  rows_.resize(kept);
  return !given_up;
}

bool Images::is_large() const {
  constexpr std::size_t least_words = std::size_t{3} << 20;
  return fields_.size() * plan_.size >= least_words;
}

void Images::discard(std::size_t first, std::size_t count) {
  const std::size_t lanes = plan_.lanes;
  for (const Scratch& round : memory_) {
    for (std::size_t group = 0; group < round.size(); group += lanes * plan_.size) {
      round.discard(group + first * lanes, count * lanes);
    }
  }
}

void Images::reconstruct(std::span<mpz_class> values, const Context& context,
                         std::size_t first) const {
  if (fields_.size() == 1) {
    const auto p = static_cast<long>(fields_[0].modulus());
    for (std::size_t j = 0; j < values.size(); ++j) {
      const auto residue = static_cast<long>(rows_[0][(first + j) * plan_.lanes]);
      values[j] = residue - (residue > p / 2 ? p : 0);
    }
    return;
  }
  std::vector<const std::uint64_t*> rows = rows_;
  for (const std::uint64_t*& row : rows) {
    row += first * plan_.lanes;
  }
  CrtTree(fields_, values.size()).reconstruct({rows, plan_.lanes}, values, context);
}

}  // namespace residua::multimod
