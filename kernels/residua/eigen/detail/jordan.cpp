#include "residua/eigen/detail/jordan.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "residua/core/detail/observe.hpp"
#include "residua/core/detail/parallel.hpp"
#include "residua/eigen/detail/chain_seeds.hpp"
#include "residua/eigen/detail/eigenvector.hpp"
#include "residua/eigen/detail/monic_polynomial.hpp"

// Tajima, Ohara and Terui, "Exact algorithms for computing generalized eigenspaces of matrices via
// Jordan-Krylov basis". For a seed u with f(a)^l u = 0 and a root y of f, vector k of the chain is
// Psi(a, y)^k f(a)^(l-k) u, which is F(a) u / (a - y)^k for F = f^l.
//
// The sizes of the blocks are only a guess, which the chains prove: chains whose eigenvectors are
// independent are independent, and they have as many vectors as the matrix has rows.
namespace residua::detail {
namespace {

/// The Horner sequence of F holds P(y) = (F(a) - F(y)) u / (a - y). Since F vanishes to order l at
/// a root, the chain consists of the first l Taylor coefficients of P there. This writes the last
/// one, modulo f, to the last rows of the chain.
void write_last_vector(IntegerMatrix sequence, const IntegerPolynomial& f, std::size_t length,
                       IntegerMatrix& chain, int threads) {
  const std::size_t degree = f.degree();
  const std::size_t terms = chain.rows() - (length - 1);
  IntegerVector binomials(terms);
  for (std::size_t j = 0; j < terms; ++j) {
    mpz_bin_uiui(binomials[j].get_mpz_t(), chain.rows() - 1 - j, length - 1);
  }
  parallel_for(degree > 1 ? threads : 1, chain.cols(), [&](std::size_t i) {
    IntegerVector entry(terms);
    for (std::size_t j = 0; j < terms; ++j) {
      entry[j].swap(sequence(j, i));
      entry[j] *= binomials[j];
    }
    for (std::size_t j = 0; j + degree < terms; ++j) {
      for (std::size_t lag = 1; lag <= degree; ++lag) {
        mpz_submul(entry[j + lag].get_mpz_t(), entry[j].get_mpz_t(), f[degree - lag].get_mpz_t());
      }
    }
    for (std::size_t j = 1; j <= degree; ++j) {
      chain(chain.rows() - j, i).swap(entry[terms - j]);
    }
  });
}

/// Writes vector k - 1 of the chain as (a - y) times vector k, modulo f.
void write_previous_vector(const MatrixHorner& a, const IntegerPolynomial& f, std::size_t k,
                           IntegerMatrix& chain, int threads) {
  const std::size_t degree = f.degree();
  const std::size_t first = k * degree;
  const IntegerPolynomial x = monomial(1);
  parallel_for(threads, degree, [&](std::size_t j) {
    IntegerVector row = a.value(x, row_of(chain, first + j), threads);
    for (std::size_t i = 0; i < row.size(); ++i) {
      mpz_addmul(row[i].get_mpz_t(), chain(first, i).get_mpz_t(), f[degree - 1 - j].get_mpz_t());
      if (j + 1 < degree) {
        row[i] -= chain(first + j + 1, i);
      }
    }
    std::ranges::swap_ranges(row, row_of(chain, first - degree + j));
  });
}

/// The chain of a seed, in the form that to_chain takes. Nothing unless f(a)^length seed is 0.
std::optional<IntegerMatrix> chain_of(const MatrixHorner& a, const IntegerPolynomial& f,
                                      std::size_t length, const IntegerVector& seed, int threads) {
  IntegerMatrix sequence = a.sequence(monic_power(f, length), seed, threads);
  if (!proves_eigenvector(sequence)) {
    return std::nullopt;
  }
  if (length == 1) {
    return sequence;
  }
  IntegerMatrix chain(sequence.rows() - 1, sequence.cols());
  write_last_vector(std::move(sequence), f, length, chain, threads);
  for (std::size_t k = length; --k > 0;) {
    write_previous_vector(a, f, k, chain, threads);
  }
  return chain;
}

std::optional<std::vector<GeneralizedEigenspace>> try_chains(const MatrixHorner& a,
                                                             const mpz_class& denominator,
                                                             std::size_t attempt,
                                                             const Context& context) {
  const ModularMatrix residues(a.matrix(), guessing_prime(attempt));
  const auto blocks = guess_blocks(a.matrix(), residues, attempt, context);
  const auto seeds = blocks ? chain_seeds(a, residues, *blocks, attempt, context) : std::nullopt;
  if (!seeds) {
    return std::nullopt;
  }
  const PhaseTimer timer(context, "horner");
  std::vector<GeneralizedEigenspace> spaces(blocks->size());
  std::size_t dimension = 0;
  for (std::size_t k = 0; k < spaces.size(); ++k) {
    const auto& [f, sizes] = (*blocks)[k];
    spaces[k].factor = with_scaled_variable(f, denominator);
    for (std::size_t j = 0; j < sizes.size(); ++j) {
      std::optional<IntegerMatrix> rows = chain_of(a, f, sizes[j], (*seeds)[k][j], context.threads);
      if (!rows) {
        return std::nullopt;
      }
      dimension += f.degree() * sizes[j];
      spaces[k].chains.push_back(
          to_chain(std::move(*rows), f.degree(), sizes[j], denominator, context.threads));
      report_progress(context, "Jordan chains", dimension, residues.size());
    }
  }
  return spaces;
}

}  // namespace

std::vector<GeneralizedEigenspace> generalized_eigenspaces(const RationalMatrix& a,
                                                           const Context& context) {
  if (a.rows() == 0) {
    return {};
  }
  const MatrixHorner horner(a.numerators(), context.threads);
  for (std::size_t attempt = 0;; ++attempt) {
    if (auto spaces = try_chains(horner, a.denominator(), attempt, context)) {
      return std::move(*spaces);
    }
  }
}

}  // namespace residua::detail
