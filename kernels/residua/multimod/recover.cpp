#include "residua/multimod/recover.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "residua/core/detail/content.hpp"
#include "residua/core/detail/observe.hpp"
#include "residua/multimod/bounds.hpp"
#include "residua/multimod/crt_tree.hpp"
#include "residua/multimod/rational.hpp"
#include "residua/multimod/reduce.hpp"
#include "residua/multimod/samples.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::multimod {
namespace {

/// So many samples hardly ever share a small factor by chance.
constexpr std::size_t trusted_samples = 32;

class Recovery {
 public:
  Recovery(const Problem& problem, const ResidualBits& residual_bits, const Context& context)
      : problem_(problem),
        residual_bits_(residual_bits),
        context_(context),
        images_(images_of(problem, context)),
        samples_(choose_samples(problem.rows, problem.cols)) {}

  std::optional<Fraction> run(BorderSolver solve_border) {
    // An answer that is not much longer than the input, such as the inverse of a Hilbert matrix,
    // is found sooner than a border shows that it is of no use.
    const std::size_t border_stop = solve_border ? primes_for_bits(4 * residual_bits_(0, 0)) : 0;
    std::size_t stop = solve_border ? 2 : std::max<std::size_t>(images_.step(), 2);
    while (images_.extend(stop)) {
      if (std::optional<Fraction> answer = by_remaindering(stop)) {
        return answer;
      }
      if (solve_border && prime_count() >= border_stop) {
        const std::optional<Border> border = std::exchange(solve_border, nullptr)();
        if (auto answer = border ? recover_from_border(*border, images_, context_) : std::nullopt) {
          return answer;
        }
      }
      stop = solve_border ? std::min(next_stop(), border_stop) : next_stop();
    }
    return std::nullopt;
  }

 private:
  std::size_t prime_count() const { return images_.fields().size(); }
  std::size_t entry_count() const { return problem_.rows * problem_.cols; }

  std::optional<Fraction> by_remaindering(std::size_t stop) {
    const detail::PhaseTimer timer(context_, "reconstruction");
    if (prime_count() == images_.needed()) {
      return over_own_denominator();
    }
    return attempt_pays(stop) || has_word_denominator() ? stop_early() : std::nullopt;
  }

  /// The number of primes grows by half, and near the bound, which is always somewhat too high, by
  /// small steps.
  std::size_t next_stop() const {
    const std::size_t needed = images_.needed();
    const std::size_t near = std::max(needed * 3 / 4, prime_count() + needed / 16);
    const std::size_t wanted = std::min(prime_count() * 3 / 2 + 2, near);
    const std::size_t stop =
        std::max(wanted / images_.step(), prime_count() / images_.step() + 1) * images_.step();
    return attempt_pays(stop) || has_word_denominator() ? stop : needed;
  }

  /// Whether it is worth trying to stop at this number of primes, with no sign that it will work.
  bool attempt_pays(std::size_t stop) const {
    const auto& tuning = simd::tuning().multimod;
    // Only at the bound do the residues make room for the answer, which is worth a few primes.
    if (images_.is_large() && stop + images_.needed() / 16 > images_.needed()) {
      return false;
    }
    const auto count = static_cast<double>(stop);
    const auto needed = static_cast<double>(images_.needed());
    const double saving = (needed - count) * (problem_.products + entry_count() * (needed + count));
    const double cost = tuning.attempt_products + tuning.attempt_products_per_pair * count * count;
    return saving >= tuning.least_saving * cost;
  }

  /// A sign of a short answer that costs nothing: two primes show the same small denominator.
  bool has_word_denominator() const {
    if (prime_count() < 2) {
      return false;
    }
    const std::vector<std::uint64_t>& residues = images_.denominators();
    const Primes fields = images_.fields();
    return residues[0] == residues[1] ||
           fields[0].negate(residues[0]) == fields[1].negate(residues[1]);
  }

  /// Whether the primes so far prove a fraction of this size that agrees with the images.
  bool proves(std::size_t numerator_bits, const mpz_class& denominator) const {
    return primes_for_bits(residual_bits_(numerator_bits, bit_length(denominator))) <=
           prime_count();
  }

  std::span<const std::size_t> first_samples(std::size_t count) const {
    return {samples_.data(), std::min(samples_.size(), count)};
  }

  /// The entries at these indices times `factors`, and then the factor itself.
  std::vector<mpz_class> reconstruct_some(const CrtTree& crt, std::span<const std::size_t> indices,
                                          std::span<const std::uint64_t> factors) const {
    const ResidueRows entries = images_.entries();
    const std::size_t count = indices.size() + 1;
    std::vector<std::uint64_t> residues(prime_count() * count, 1);
    std::vector<const std::uint64_t*> rows(prime_count());
    for (std::size_t i = 0; i < rows.size(); ++i) {
      rows[i] = &residues[i * count];
      for (std::size_t s = 0; s < indices.size(); ++s) {
        residues[i * count + s] = entries.rows[i][indices[s] * entries.stride];
      }
    }
    std::vector<mpz_class> values(count);
    crt.reconstruct({rows, 1, factors}, values, {context_.threads});
    return values;
  }

  /// The fraction with this denominator that agrees with the images. At the bound, this is their
  /// last use, and they make room for it.
  Fraction reconstruct_over(const CrtTree& crt, const mpz_class& denominator) {
    const mpz_class negated = -denominator;
    std::vector<std::uint64_t> factors(prime_count());
    reduce({&negated, 1}, images_.fields(), {factors.data(), factors.size(), 1, 1});
    Fraction answer{IntegerMatrix(problem_.rows, problem_.cols), denominator};
    CrtTree::Done done;
    if (prime_count() == images_.needed() && images_.is_large()) {
      done = [this](std::size_t first, std::size_t count) { images_.discard(first, count); };
    }
    crt.reconstruct(images_.entries(factors), answer.numerators, context_, done);
    return answer;
  }

  /// reconstruct_over, normalised. The samples suggest that all entries share `common` with the
  /// denominator, and dividing the residues by it spares a division for each entry.
  Fraction reconstruct_cancelled(const CrtTree& crt, const mpz_class& denominator,
                                 const mpz_class& common) {
    Fraction answer = reconstruct_over(crt, denominator / common);
    // A quotient that is within the limit, times `common`, is the true numerator, as both are
    // congruent and below M / 2.
    const mpz_class limit = crt.modulus() / (2 * common);
    if (std::ranges::any_of(answer.numerators, [&](const mpz_class& numerator) {
          return mpz_cmpabs(numerator.get_mpz_t(), limit.get_mpz_t()) > 0;
        })) {
      const mpz_class half = crt.modulus() / 2;
      for (mpz_class& numerator : answer.numerators) {
        numerator = numerator * common + half;
        mpz_mod(numerator.get_mpz_t(), numerator.get_mpz_t(), crt.modulus().get_mpz_t());
        numerator -= half;
      }
      answer.denominator = denominator;
      normalise(answer, common, context_);
    }
    return answer;
  }

  /// The fraction over the problem's denominator, normalised. At the bound it is the answer.
  Fraction over_own_denominator() {
    const CrtTree crt(images_.fields(), entry_count());
    const std::span few = first_samples(3);
    std::vector<mpz_class> values = reconstruct_some(crt, few, images_.denominators());
    const mpz_class denominator = abs(values.back());
    mpz_class common = detail::content(values, denominator);
    const auto is_trusted = [&] {
      return common != 1 &&
             (mpz_size(common.get_mpz_t()) > 1 || samples_.size() >= trusted_samples);
    };
    if (is_trusted()) {
      values =
          reconstruct_some(crt, std::span(samples_).subspan(few.size()), images_.denominators());
      common = detail::content(values, common);
    }
    if (is_trusted()) {
      return reconstruct_cancelled(crt, denominator, common);
    }
    Fraction answer = reconstruct_over(crt, denominator);
    normalise(answer, common, context_);
    return answer;
  }

  /// Makes `denominator` a multiple of those of some entries. Returns the length of their longest
  /// numerator, or nothing if they do not look like fractions that the primes would prove.
  std::optional<std::size_t> cover(const CrtTree& crt, std::span<const std::size_t> indices,
                                   mpz_class& denominator) const {
    std::vector<mpz_class> values = reconstruct_some(crt, indices, {});
    values.pop_back();
    if (!guess_fractions(values, crt.modulus(), denominator) ||
        !proves(max_bits(values), denominator)) {
      return std::nullopt;
    }
    return max_bits(values);
  }

  /// The answer by rational reconstruction, for when most of the problem's denominator cancels.
  std::optional<Fraction> over_guessed_denominator(mpz_class denominator) {
    constexpr int most_guesses = 3;
    const CrtTree crt(images_.fields(), entry_count());
    for (int guess = 0; guess < most_guesses; ++guess) {
      const std::optional<std::size_t> bits = cover(crt, samples_, denominator);
      if (!bits) {
        break;
      }
      Fraction answer = reconstruct_over(crt, denominator);
      const std::size_t longest = max_bits(answer.numerators);
      if (proves(longest, denominator)) {
        normalise(answer, detail::content(sampled(answer.numerators, samples_), denominator),
                  context_);
        return answer;
      }
      sample_long_entries(answer.numerators, (*bits + longest) / 2, problem_.rows + problem_.cols,
                          samples_);
    }
    return std::nullopt;
  }

  /// The answer, if a glance at a few entries suggests a way to it and the primes so far prove it.
  std::optional<Fraction> stop_early() {
    const std::span few = first_samples(7);
    const CrtTree crt(images_.fields(), few.size());
    const std::vector<mpz_class> values = reconstruct_some(crt, few, images_.denominators());
    if (proves(max_bits(values), values.back())) {
      Fraction answer = over_own_denominator();
      if (proves(max_bits(answer.numerators), answer.denominator)) {
        return answer;
      }
    }
    mpz_class denominator = 1;
    return cover(crt, few, denominator) ? over_guessed_denominator(denominator) : std::nullopt;
  }

  const Problem& problem_;
  const ResidualBits& residual_bits_;
  const Context& context_;
  Images images_;
  Samples samples_;
};

}  // namespace

std::optional<Fraction> recover(const Problem& problem, const ResidualBits& residual_bits,
                                const Context& context, const BorderSolver& border) {
  return Recovery(problem, residual_bits, context).run(border);
}

}  // namespace residua::multimod
