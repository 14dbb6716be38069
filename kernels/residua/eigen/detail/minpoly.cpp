#include "residua/eigen/detail/minpoly.hpp"

#include <atomic>
#include <optional>
#include <utility>

#include "residua/core/detail/observe.hpp"
#include "residua/core/detail/parallel.hpp"
#include "residua/eigen/detail/invariant_guess.hpp"
#include "residua/eigen/detail/matrix_horner.hpp"
#include "residua/linalg/detail/methods.hpp"

// A prime bounds the degree from below. So a monic polynomial of that degree is the minimal one if
// it annihilates the matrix.
namespace residua::detail {
namespace {

bool is_scalar_matrix(const IntegerMatrix& a) {
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.cols(); ++j) {
      if (i == j ? a(i, j) != a(0, 0) : a(i, j) != 0) {
        return false;
      }
    }
  }
  return true;
}

bool has_root(const IntegerPolynomial& f, const mpz_class& x) {
  mpz_class value;
  for (std::size_t power = f.coefficients().size(); power-- > 0;) {
    value = value * x + f[power];
  }
  return value == 0;
}

/// For each vector of the complement, Horner's rule costs about (size * degree)^2 products of
/// digits, and the proof of a rank about as much as 10 size * rank^2 of them. Measured by
/// configs/peers/minpoly.yaml.
bool rank_is_faster(std::size_t size, std::size_t degree, std::size_t rank, std::size_t vectors) {
  return vectors >= 4 && size * degree * degree >= 10 * rank * rank;
}

/// Whether a rank spares the check of m on the complement, as for a matrix of low rank. Let the
/// last invariant factor be x - c. The generators' Krylov spaces hold at most one dimension of the
/// eigenspace of c for each generator. If it has one more for each vector of the complement, it can
/// take their place, and m annihilates it if m(c) = 0.
bool eigenspace_completes(const MatrixHorner& a, const IntegerPolynomial& m,
                          const InvariantGuess& guess, const Context& context) {
  const std::size_t size = a.matrix().rows();
  const std::size_t rank = size - guess.generators.size() - guess.complement.size();
  if (!rank_is_faster(size, m.degree(), rank, guess.complement.size())) {
    return false;
  }
  const mpz_class constant = nearest_integer(guess.factors.back()[0], guess.field);
  return has_root(m, -constant) && integer_rank(a.evaluate({constant, 1}, 1), context) <= rank;
}

/// Whether m(a) = 0. It is enough that m(a) maps to 0 some vectors whose Krylov spaces fill the
/// whole space.
bool annihilates(const IntegerMatrix& a, const IntegerPolynomial& m, const InvariantGuess& guess,
                 const Context& context) {
  const PhaseTimer timer(context, "proof");
  const MatrixHorner horner(a, context.threads);
  const std::size_t generators = guess.generators.size();
  const std::size_t units =
      eigenspace_completes(horner, m, guess, context) ? 0 : guess.complement.size();
  std::atomic<bool> holds = true;
  const auto check = [&](std::size_t k) {
    const IntegerVector x = k < generators
                                ? guess.generators[k]
                                : unit_vector(a.rows(), guess.complement[k - generators]);
    if (holds && !is_zero(horner.value(m, x, context.threads))) {
      holds = false;
    }
  };
  parallel_stage(context, "proof of the minimal polynomial", generators + units, std::ref(check));
  return holds;
}

}  // namespace

IntegerPolynomial minpoly(const IntegerMatrix& a, const Context& context) {
  if (is_scalar_matrix(a)) {
    return a.rows() == 0 ? IntegerPolynomial{1} : IntegerPolynomial{-a(0, 0), 1};
  }
  if (std::optional<IntegerPolynomial> m = word_minpoly(a)) {
    return std::move(*m);
  }
  for (std::size_t attempt = 0;; ++attempt) {
    const InvariantGuess guess =
        guess_invariants(ModularMatrix(a, guessing_prime(attempt)), attempt, context);
    std::optional<MinimalGuess> m = guess_minimal(a, guess, attempt, context);
    if (m && (m->is_proven || annihilates(a, m->polynomial, guess, context))) {
      return std::move(m->polynomial);
    }
  }
}

}  // namespace residua::detail
