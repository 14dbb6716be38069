#include <algorithm>
#include <utility>
#include <vector>

#include "residua/linalg/paper/detail/fractions.hpp"
#include "residua/linalg/paper/detail/lifting.hpp"
#include "residua/linalg/paper/detail/primes.hpp"
#include "residua/linalg/paper/methods.hpp"

namespace residua::paper {
namespace {

using detail::Integers;
using Indices = std::vector<std::size_t>;

IntegerMatrix columns(MatrixView<const mpz_class> a, const Indices& chosen) {
  IntegerMatrix result(a.rows(), chosen.size());
  for (std::size_t i = 0; i < result.rows(); ++i) {
    for (std::size_t j = 0; j < result.cols(); ++j) {
      result(i, j) = a(i, chosen[j]);
    }
  }
  return result;
}

/// Whether A G A = A for G = numerators / denominator.
bool is_generalized_inverse(const IntegerMatrix& a, const IntegerMatrix& numerators,
                            const mpz_class& denominator) {
  const IntegerMatrix product = Integers::product(a, Integers::product(numerators, a));
  return std::equal(a.begin(), a.end(), product.begin(),
                    [&](const mpz_class& x, const mpz_class& y) { return x * denominator == y; });
}

}  // namespace

// X is symmetric, so where its rows and columns of a basis cross it is nonsingular, and the inverse
// of that part, padded with zeros, is a reflexive generalized inverse. The lifting of equation 9
// leaves the zeros as they are, so they are never stored.
Matrix<mpq_class> pseudoinverse_by_hermite(const IntegerMatrix& a, const Context& context) {
  const IntegerMatrix gram = Integers::product(a, a.view().transposed());
  const IntegerMatrix x = Integers::product(gram, gram);
  std::size_t least_rank = 0;
  for (std::uint32_t p = detail::greatest_lifting_prime;; p = detail::prime_after(p)) {
    const Indices basis = detail::eliminate(detail::IntegersModulo(p), x).pivots;
    if (basis.size() < least_rank) {
      continue;
    }
    const IntegerMatrix part = columns(columns(x, basis).view().transposed(), basis);
    const auto inverse = RationalMatrix::from_entries(inverse_by_newton_schulz(part, context));
    IntegerMatrix numerators = Integers::product(
        Integers::product(columns(a.view().transposed(), basis), inverse.numerators()),
        columns(gram, basis).view().transposed());
    // A G A = A needs rank G >= rank A, so it fails exactly if the prime lowered the rank.
    if (basis.size() == std::min(a.rows(), a.cols()) ||
        is_generalized_inverse(a, numerators, inverse.denominator())) {
      return detail::divide_entries(std::move(numerators), inverse.denominator(),
                                    detail::Gcd::euclid, context);
    }
    least_rank = basis.size() + 1;
  }
}

}  // namespace residua::paper
