#include "residua/multimod/recover.hpp"

#include <algorithm>
#include <vector>

#include "residua/core/detail/content.hpp"
#include "residua/core/detail/observe.hpp"
#include "residua/multimod/bounds.hpp"
#include "residua/multimod/crt_tree.hpp"
#include "residua/multimod/rational.hpp"
#include "residua/multimod/reduce.hpp"

namespace residua::multimod {
namespace {

using Indices = std::vector<std::size_t>;

/// What a vain attempt to stop early costs, in products: a fixed part, and one for each pair of
/// primes. It is made if it could save `least_saving` times as much. Measured by
/// configs/peers/inverse-structured.yaml.
constexpr double attempt_products = 2.5e5;
constexpr double attempt_products_per_pair = 240;
constexpr double least_saving = 24;

std::span<mpz_class> all_entries(IntegerMatrix& a) {
  return {a.data(), a.size()};
}

std::size_t bit_length(const mpz_class& value) {
  return mpz_sizeinbase(value.get_mpz_t(), 2);
}

/// A few entries that are likely to show the whole denominator: the diagonal, and scattered ones.
Indices choose_samples(std::size_t rows, std::size_t cols) {
  constexpr std::size_t scatter = 2654435761;
  const std::size_t count = std::min(2 * std::max(rows, cols), (rows * cols + 7) / 8);
  Indices samples(count);
  for (std::size_t s = 0; s < count; ++s) {
    const std::size_t step = s / 2;
    samples[s] = s % 2 == 0 ? step % rows * cols + step % cols : s * scatter % (rows * cols);
  }
  return samples;
}

/// The sampled entries times `factors`, and then the factor itself.
std::vector<mpz_class> reconstruct_samples(const CrtTree& crt, Residues entries,
                                           const Indices& samples) {
  const std::size_t count = samples.size() + 1;
  std::vector<std::uint64_t> residues(entries.rows.size() * count, 1);
  std::vector<const std::uint64_t*> rows(entries.rows.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    rows[i] = &residues[i * count];
    for (std::size_t s = 0; s < samples.size(); ++s) {
      residues[i * count + s] = entries.rows[i][samples[s] * entries.stride];
    }
  }
  std::vector<mpz_class> values(count);
  crt.reconstruct({rows, 1, entries.factors}, values);
  return values;
}

/// Sets the numerators to those of the answer over the fraction's denominator, modulo the primes.
void reconstruct_numerators(const CrtTree& crt, const Images& images, Fraction& answer,
                            const Context& context) {
  const mpz_class negated = -answer.denominator;
  std::vector<std::uint64_t> factors(images.fields().size());
  reduce({&negated, 1}, images.fields(), {factors.data(), factors.size(), 1, 1});
  crt.reconstruct(images.entries(factors), all_entries(answer.numerators), context);
}

/// The answer from as many images as the bound asks for.
Fraction recover_by_bound(const Problem& problem, const Images& images, const Indices& samples,
                          const Context& context) {
  const detail::PhaseTimer timer(context, "reconstruction");
  const CrtTree crt(images.fields(), problem.rows * problem.cols);
  std::vector<mpz_class> sampled =
      reconstruct_samples(crt, images.entries(images.denominators()), samples);
  const mpz_class denominator = abs(sampled.back());
  sampled.pop_back();
  const mpz_class common = detail::content(sampled, denominator);

  Fraction answer{IntegerMatrix(problem.rows, problem.cols)};
  if (mpz_size(common.get_mpz_t()) > 1) {
    // Dividing the residues spares a long division for each entry. A quotient that is within the
    // limit, times `common`, is the true numerator, as both are congruent and below M / 2.
    answer.denominator = denominator / common;
    reconstruct_numerators(crt, images, answer, context);
    const mpz_class limit = crt.modulus() / (2 * common);
    if (std::all_of(answer.numerators.begin(), answer.numerators.end(), [&](const mpz_class& n) {
          return mpz_cmpabs(n.get_mpz_t(), limit.get_mpz_t()) <= 0;
        })) {
      return answer;
    }
  }
  answer.denominator = denominator;
  reconstruct_numerators(crt, images, answer, context);
  normalise(answer, common, context);
  return answer;
}

/// Makes `denominator` a multiple of those of the sampled entries. Returns the length of their
/// longest numerator, or nothing if one of them does not look like a fraction yet.
std::optional<std::size_t> cover_samples(const Images& images, const Indices& samples,
                                         mpz_class& denominator) {
  const CrtTree crt(images.fields(), samples.size());
  const mpz_class& modulus = crt.modulus();
  std::vector<mpz_class> values = reconstruct_samples(crt, images.entries(), samples);
  values.pop_back();
  const auto numerator = [&](const mpz_class& value) -> mpz_class {
    const mpz_class rest = abs(value) * denominator % modulus;
    return std::min<mpz_class>(rest, modulus - rest);
  };
  for (const mpz_class& value : values) {
    const std::optional<mpz_class> factor = guess_denominator(numerator(value), modulus);
    if (!factor || bit_length(denominator *= *factor) >= bit_length(modulus)) {
      return std::nullopt;
    }
  }
  std::transform(values.begin(), values.end(), values.begin(), numerator);
  return max_bits(values);
}

/// Adds to the samples up to `count` entries, evenly spread, that are longer than `bits`.
void sample_long_entries(const IntegerMatrix& a, std::size_t bits, std::size_t count,
                         Indices& samples) {
  Indices found;
  for (std::size_t index = 0; index < a.size(); ++index) {
    if (bit_length(a.data()[index]) > bits) {
      found.push_back(index);
    }
  }
  for (std::size_t k = 0; k < found.size(); k += found.size() / count + 1) {
    samples.push_back(found[k]);
  }
}

/// The answer from the images so far, if they suffice to guess it and to prove it.
std::optional<Fraction> recover_early(const Problem& problem, const Images& images,
                                      const ResidualBits& residual_bits, Indices& samples,
                                      const Context& context) {
  constexpr int most_guesses = 3;
  const detail::PhaseTimer timer(context, "reconstruction");
  Fraction answer;
  const auto provable = [&](std::size_t numerator_bits) {
    return primes_for_bits(residual_bits(numerator_bits, bit_length(answer.denominator))) <=
           images.fields().size();
  };
  for (int guess = 0; guess < most_guesses; ++guess) {
    const std::optional<std::size_t> bits = cover_samples(images, samples, answer.denominator);
    if (!bits || !provable(*bits)) {
      break;
    }
    answer.numerators = IntegerMatrix(problem.rows, problem.cols);
    const CrtTree crt(images.fields(), answer.numerators.size());
    reconstruct_numerators(crt, images, answer, context);
    const std::size_t longest = max_bits(all_entries(answer.numerators));
    if (provable(longest)) {
      normalise(answer, answer.denominator, context);
      return answer;
    }
    sample_long_entries(answer.numerators, (*bits + longest) / 2, problem.rows + problem.cols,
                        samples);
  }
  return std::nullopt;
}

bool worth_attempt(const Problem& problem, double count, double needed) {
  const auto entries = static_cast<double>(problem.rows * problem.cols);
  const double saving = (needed - count) * (problem.products + entries * (needed + count));
  return saving >= least_saving * (attempt_products + attempt_products_per_pair * count * count);
}

}  // namespace

std::optional<Fraction> recover(const Problem& problem, const ResidualBits& residual_bits,
                                const Context& context) {
  Images images(problem, context);
  Indices samples = choose_samples(problem.rows, problem.cols);
  while (true) {
    const std::size_t wanted = images.fields().size() * 3 / 2 + 2;
    const std::size_t count =
        std::max(wanted / images.step() * images.step(), images.fields().size() + images.step());
    if (!worth_attempt(problem, count, images.needed())) {
      break;
    }
    if (!images.extend(count)) {
      return std::nullopt;
    }
    if (auto answer = recover_early(problem, images, residual_bits, samples, context)) {
      return answer;
    }
  }
  if (!images.extend(images.needed())) {
    return std::nullopt;
  }
  return recover_by_bound(problem, images, samples, context);
}

}  // namespace residua::multimod
