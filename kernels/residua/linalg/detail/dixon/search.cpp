#include "residua/linalg/detail/dixon/search.hpp"

#include <algorithm>
#include <atomic>
#include <bit>
#include <cmath>
#include <vector>

#include "residua/core/detail/observe.hpp"
#include "residua/core/detail/parallel.hpp"
#include "residua/linalg/detail/dixon/scaled_solution.hpp"
#include "residua/linalg/detail/dixon/shares.hpp"
#include "residua/multimod/bounds.hpp"
#include "residua/multimod/digits.hpp"
#include "residua/multimod/rational.hpp"

// Rational reconstruction needs twice the length of the answer, so only the first column is lifted
// that far. Given its denominator, all numerators need the single length.
namespace residua::detail::dixon {
namespace {

using multimod::bit_length;
using multimod::Fraction;

/// The residuals of this many columns stay in the cache.
constexpr std::size_t most_lifted_sides = 16;

/// The columns after the first can be most of the work, so they report progress in such steps.
constexpr std::size_t words_per_report = 16;

/// Room for the small factors of the denominator that a mixture of entries misses.
constexpr std::size_t spare_bits = 8;

std::size_t words_for_bits(double bits) {
  return static_cast<std::size_t>(bits / (word_digits * least_digit_bits)) + 1;
}

class Search {
 public:
  Search(const Coefficients& a, const RadixMatrix& b, std::span<const std::size_t> cols,
         double likely_bits, const Context& context)
      : a_(a),
        context_(context),
        row_bits_(a.planes * most_digit_bits + std::bit_width(a.order)),
        side_bits_(b.planes_of(cols) * most_digit_bits),
        numerator_bits_(a.order * row_bits_ + side_bits_ + Lifter::weight_bits +
                        std::bit_width(a.order * cols.size())),
        likely_words_(words_for_bits(2 * likely_bits + multimod::fraction_margin_bits +
                                     Lifter::weight_bits + std::bit_width(a.order))) {
    const std::size_t others = cols.size() - 1;
    const std::size_t groups =
        std::max((others + most_lifted_sides - 1) / most_lifted_sides,
                 std::min<std::size_t>(others, std::max(context.threads, 1)));
    lifters_.reserve(groups + 1);
    lifters_.emplace_back(a, b, cols.first(1));
    for (std::size_t group = 0; group < groups; ++group) {
      const std::size_t first = others * group / groups;
      lifters_.emplace_back(a, b, cols.subspan(1 + first, others * (group + 1) / groups - first));
    }
  }

  std::optional<Fraction> run() {
    Lifter& leader = lifters_.front();
    std::size_t least_words = 1;
    for (std::size_t stop = next_stop(0); extend_leader(stop);) {
      mpz_class numerator = leader.mixture();
      mpz_class denominator = 1;
      if (!multimod::guess_fractions({&numerator, 1}, leader.modulus(), denominator,
                                     numerator_bits_)) {
        stop = next_stop(leader.words());
        continue;
      }
      const std::size_t bits = std::max(bit_length(numerator) + multimod::fraction_margin_bits,
                                        error_bits(bit_length(numerator), denominator));
      const std::size_t words = std::max(least_words, words_for_bits(bits + spare_bits));
      if (!extend_all(words)) {
        break;
      }
      if (std::optional<Fraction> x = try_denominator(std::move(denominator), words)) {
        return x;
      }
      least_words = words + words / 4 + 1;
      stop = std::max(leader.words(), least_words);
    }
    return std::nullopt;
  }

 private:
  /// Balances the guesses that come too early against the words that are lifted in vain. The
  /// cycles are rough: those of the products for a word, and those of Lehmer's algorithm.
  std::size_t next_stop(std::size_t words) const {
    const auto count = static_cast<double>(words);
    const double word_cycles = static_cast<double>(a_.negated.size() + a_.inverse.size()) / 4 + 800;
    const double guess_cycles = count * (800 + 8 * count) + 1500;
    const double gap = std::min(std::sqrt(2 * count * guess_cycles / word_cycles), 2 * count);
    const std::size_t stop = words + 2 + static_cast<std::size_t>(gap);
    return words < likely_words_ ? std::min(stop, likely_words_) : stop;
  }

  bool extend_leader(std::size_t words) {
    const bool solvable = lifters_.front().extend(words, context_.threads);
    report_progress(context_, "lifting", words, std::max(words, likely_words_));
    return solvable;
  }

  bool extend_all(std::size_t words) {
    if (!lifters_.front().extend(words, context_.threads)) {
      return false;
    }
    const std::size_t groups = lifters_.size() - 1;
    const int team = threads_for(a_.negated.size() * words * groups, context_.threads);
    std::atomic<bool> solvable = true;
    for (std::size_t done = 0; groups > 0 && solvable && done < words;) {
      done = std::min(done + words_per_report, words);
      parallel_for(team, groups, [&](std::size_t group) {
        if (solvable && !lifters_[group + 1].extend(done, groups == 1 ? context_.threads : 1)) {
          solvable = false;
        }
      });
      report_progress(context_, "further columns", done, words);
    }
    return solvable;
  }

  /// The entries of A N - d B are below 2 to this power.
  std::size_t error_bits(std::size_t numerator_bits, const mpz_class& denominator) const {
    return std::max(row_bits_ + numerator_bits, side_bits_ + bit_length(denominator));
  }

  /// The solution over a multiple of the denominator, if this many words prove it: A N - d B is
  /// a multiple of the modulus, so it is 0 if it is shorter.
  std::optional<Fraction> try_denominator(mpz_class denominator, std::size_t words) const {
    mpz_class modulus;
    mpz_ui_pow_ui(modulus.get_mpz_t(), a_.word_radix(), words);
    mpz_class mixture;
    for (const Lifter& lifter : std::span(lifters_).subspan(1)) {
      mixture += lifter.mixture();
    }
    if (!multimod::guess_fractions({&mixture, 1}, modulus, denominator, numerator_bits_)) {
      return std::nullopt;
    }
    Fraction x{scaled_solution(a_, lifters_, words, modulus, denominator, context_.threads)};
    if (!multimod::guess_fractions(x.numerators, modulus, x.denominator, numerator_bits_)) {
      return std::nullopt;
    }
    x.denominator *= denominator;
    if (error_bits(multimod::max_bits(x.numerators), x.denominator) >= bit_length(modulus)) {
      return std::nullopt;
    }
    multimod::normalise(x, x.denominator, context_);
    return x;
  }

  const Coefficients& a_;
  const Context& context_;
  /// Twice the sum of the magnitudes in a row of A, and twice an entry of B, are below these.
  std::size_t row_bits_;
  std::size_t side_bits_;
  /// A true bound on the numerators, mixtures included, so that guesses are right in the end.
  std::size_t numerator_bits_;
  std::size_t likely_words_;
  std::vector<Lifter> lifters_;
};

}  // namespace

std::optional<Fraction> search_solution(const Coefficients& a, const RadixMatrix& b,
                                        std::span<const std::size_t> cols, double likely_bits,
                                        const Context& context) {
  return Search(a, b, cols, likely_bits, context).run();
}

}  // namespace residua::detail::dixon
