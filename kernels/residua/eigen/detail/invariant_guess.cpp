#include "residua/eigen/detail/invariant_guess.hpp"

#include <algorithm>
#include <cmath>
#include <random>
#include <utility>

#include "residua/core/detail/observe.hpp"
#include "residua/eigen/detail/charpoly.hpp"
#include "residua/eigen/detail/krylov.hpp"
#include "residua/eigen/detail/matrix_horner.hpp"
#include "residua/eigen/detail/monic_polynomial.hpp"
#include "residua/multimod/bounds.hpp"

namespace residua::detail {
namespace {

/// A random residue is this much shorter than the prime once in 2^9 times.
constexpr int preimage_margin_bits = 10;

/// The Krylov vectors that are held at one time.
constexpr std::size_t vectors_in_batch = 32;

IntegerVector random_entries(std::minstd_rand& random, std::size_t size) {
  IntegerVector entries(size);
  std::ranges::generate(entries, std::ref(random));
  return entries;
}

/// The sequences w a^k v as rows, for random w. Unlike krylov_sequences, it takes any entries.
IntegerMatrix projected_sequences(const IntegerMatrix& a, IntegerVector v, std::size_t order,
                                  std::size_t attempt, const Context& context) {
  const PhaseTimer timer(context, "krylov");
  const MatrixHorner horner(a, context.threads);
  const auto [count, length] = sequence_shape(order);
  std::minstd_rand random(2 * attempt + 2);
  std::vector<IntegerVector> weights(count);
  std::ranges::generate(weights, [&] { return random_entries(random, v.size()); });
  IntegerMatrix sequences(count, length);
  for (std::size_t first = 0; first < length; first += vectors_in_batch) {
    const std::size_t steps = std::min(vectors_in_batch, length - first);
    IntegerMatrix vectors = horner.sequence(monomial(steps), v, context.threads);
    for (std::size_t k = 0; k < steps; ++k) {
      for (std::size_t i = 0; i < count; ++i) {
        add_dot(row_of(vectors, k), weights[i], sequences(i, first + k));
      }
    }
    std::ranges::swap_ranges(v, row_of(vectors, steps));
    report_progress(context, "Krylov sequences", first + steps, length);
  }
  return sequences;
}

/// The coefficients add up to at most the product of 1 + |root| over the roots. By Schur's
/// inequality, the squares of the |root| add up to at most those of the entries.
double annihilator_bits(const IntegerMatrix& a, std::size_t degree) {
  const double root_bits = multimod::norm_bits({a.data(), a.size()}) - std::log2(degree) / 2;
  return 1 + degree * (root_bits + std::log2(1 + std::exp2(-root_bits)));
}

/// The least polynomial that annihilates v, from its degree, as the recurrence of a few sequences.
std::optional<IntegerPolynomial> guess_annihilator(const IntegerMatrix& a, IntegerVector v,
                                                   std::size_t degree, std::size_t attempt,
                                                   const Context& context) {
  const IntegerMatrix sequences = projected_sequences(a, std::move(v), degree, attempt, context);
  double bits = annihilator_bits(a, degree);
  if (attempt == 0) {
    // The terms grow as the powers of the largest root, which may be far below the entries.
    bits = std::min(bits, static_cast<double>(multimod::max_bits(sequences) + degree));
  }
  return common_recurrence(sequences, degree, bits, attempt * multimod::primes_for_bits(bits),
                           context);
}

}  // namespace

InvariantGuess guess_invariants(const ModularMatrix& a, std::size_t attempt,
                                const Context& context) {
  const PhaseTimer timer(context, "invariants");
  std::minstd_rand random(2 * attempt + 1);
  KrylovSum sum(a);
  InvariantGuess guess = {a.field()};
  while (sum.dimension() < a.size() && (guess.factors.empty() || guess.factors.back().size() > 2)) {
    IntegerVector generator = random_entries(random, a.size());
    ModularVector factor = sum.add(residues_of(generator, a.field()), context);
    if (factor.size() > 1) {
      guess.factors.push_back(std::move(factor));
      guess.generators.push_back(std::move(generator));
    }
  }
  guess.complement = sum.complement();
  report_progress(context, KrylovSum::stage, a.size(), a.size());
  return guess;
}

mpz_class nearest_integer(std::uint64_t residue, const multimod::Field& field) {
  return static_cast<std::int64_t>(2 * residue < field.modulus() ? residue
                                                                 : residue - field.modulus());
}

std::optional<IntegerPolynomial> short_preimage(const ModularVector& f,
                                                const multimod::Field& field) {
  const auto is_short = [&](std::uint64_t residue) {
    return std::min(residue, field.negate(residue)) < field.modulus() >> preimage_margin_bits;
  };
  if (!std::ranges::all_of(f, is_short)) {
    return std::nullopt;
  }
  IntegerVector coefficients(f.size());
  std::ranges::transform(f, coefficients.begin(),
                         [&](std::uint64_t residue) { return nearest_integer(residue, field); });
  return IntegerPolynomial(std::move(coefficients));
}

std::optional<MinimalGuess> guess_minimal(const IntegerMatrix& a, const InvariantGuess& guess,
                                          std::size_t attempt, const Context& context) {
  const std::size_t degree = guess.factors.front().size() - 1;
  std::optional<IntegerPolynomial> m;
  if (attempt == 0) {
    m = short_preimage(guess.factors.front(), guess.field);
  }
  if (!m && degree == a.rows()) {
    return MinimalGuess{charpoly(a, context), true};
  }
  if (!m) {
    m = guess_annihilator(a, guess.generators.front(), degree, attempt, context);
  }
  return m ? std::optional(MinimalGuess{std::move(*m)}) : std::nullopt;
}

}  // namespace residua::detail
