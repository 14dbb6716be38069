#include <utility>

#include "residua/eigen/detail/krylov_sum.hpp"
#include "residua/eigen/detail/seeds.hpp"
#include "residua/linalg/detail/kernel_basis.hpp"
#include "residua/multimod/bounds.hpp"

namespace residua::detail {

IntegerVector shorter_seed(const MatrixHorner& a, const IntegerPolynomial& f, IntegerVector split) {
  if (split.size() > max_readable_size || f.degree() == 1 || f.degree() == std::ssize(split)) {
    return split;
  }
  const std::vector<IntegerVector> others = kernel_basis(a.evaluate(f, 1));
  const bool is_shorter =
      !others.empty() && multimod::max_bits(others.front()) <= multimod::max_bits(split);
  return is_shorter ? others.front() : split;
}

std::vector<IntegerVector> spanning_seeds(const MatrixHorner& a, const IntegerPolynomial& f,
                                          const Context& context) {
  std::vector<IntegerVector> candidates =
      kernel_basis(a.evaluate(f, context.threads), {context.threads});
  const std::size_t degree = f.degree();
  if (degree == 1) {
    return candidates;
  }
  if (candidates.size() == degree) {
    return {std::move(candidates.front())};
  }
  // Over Q a Krylov space lies in the sum of others or meets it in 0, since f is irreducible. So
  // taking whatever fits fills the kernel, modulo all but a few primes.
  for (std::size_t attempt = 0;; ++attempt) {
    const ModularMatrix residues(a.matrix(), guessing_prime(attempt));
    KrylovSum sum(residues);
    std::vector<IntegerVector> seeds;
    for (const IntegerVector& candidate : candidates) {
      if (sum.try_add(residues_of(candidate, residues.field()), degree)) {
        seeds.push_back(candidate);
      }
      if (sum.dimension() == candidates.size()) {
        return seeds;
      }
    }
  }
}

}  // namespace residua::detail
