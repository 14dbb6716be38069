#pragma once

#include <functional>
#include <limits>
#include <string_view>

#include "residua/core/context.hpp"
#include "residua/multimod/crt_table.hpp"

namespace residua::multimod {

/// The loop over primes: the images of some integers modulo a growing set of primes. Only the
/// shortest images are kept, since an unlucky prime raises the degree of a GCD.
class Images {
 public:
  /// Some primes, and the room for their images: one group of lanes after the other.
  struct Task {
    Primes fields;
    std::uint64_t* residues;
    /// Each starts as 1. A prime whose denominator is left 0 is passed over.
    std::span<std::uint64_t> denominators;
    /// Each starts as Plan::size, and may be lowered.
    std::span<std::size_t> sizes;
    /// More than one only for the single task of a round.
    int threads;
  };

  struct Plan {
    /// Names the work in reports of progress.
    std::string_view stage;
    /// The most residues of one image.
    std::size_t size;
    /// Returns false to give the work up. Runs on several threads at once.
    std::function<bool(const Task&)> compute;
    /// The images of this many primes are interleaved, and form a group.
    std::size_t lanes = 1;
    std::size_t most_images = std::numeric_limits<std::size_t>::max();
    std::size_t most_groups_in_task = 1;
    /// In place of the sequence of prime(): the next prime below a limit.
    std::function<Field(std::uint64_t limit)> prime_below = {};
    /// Whether the time and the number of primes are reported, and not only the progress.
    bool is_a_phase = true;
    /// The primes in their order, unless there is a prime_below.
    const Field& (*sequence)(std::size_t index) = prime;
  };

  Images(Plan plan, const Context& context) : plan_(std::move(plan)), context_(context) {}

  /// Goes on until there are `count` images, or a few more, but at most needed(). Returns false if
  /// the work was given up, now or before.
  bool extend(std::size_t count);

  std::size_t needed() const { return plan_.most_images; }
  /// The least number of primes that keeps all lanes and threads busy.
  std::size_t step() const { return plan_.lanes * threads(); }

  Primes fields() const { return fields_; }
  const std::vector<std::uint64_t>& denominators() const { return denominators_; }
  /// The residues of each image.
  std::size_t size() const { return size_; }
  /// The integers, each times `factors`.
  ResidueRows entries(std::span<const std::uint64_t> factors = {}) const {
    return {rows_, plan_.lanes, factors};
  }

  /// Recovers the integers from index `first` on, as multimod::reconstruct does.
  void reconstruct(std::span<mpz_class> values, const Context& context,
                   std::size_t first = 0) const;

  /// Whether the residues take so much memory that discarding them is worth its time.
  bool is_large() const;

  /// Gives the memory of some integers' residues back, which must not be read again. Safe on
  /// several threads.
  void discard(std::size_t first, std::size_t count);

 private:
  std::size_t threads() const { return std::max(context_.threads, 1); }
  std::uint64_t* room_for(std::size_t count);
  bool run_round(std::size_t groups);

  Plan plan_;
  Context context_;
  std::size_t size_ = plan_.size;
  bool given_up_ = false;
  std::size_t primes_tried_ = 0;
  std::uint64_t last_prime_ = std::uint64_t{1} << simd::tuned_prime_bits;
  std::vector<Scratch> memory_;
  /// Of the last array.
  std::size_t used_words_ = 0;
  std::vector<Field> fields_;
  std::vector<std::uint64_t> denominators_;
  std::vector<const std::uint64_t*> rows_;
};

}  // namespace residua::multimod
