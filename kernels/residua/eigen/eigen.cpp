#include "residua/eigen/eigen.hpp"

#include "residua/core/detail/observe.hpp"
#include "residua/core/detail/shapes.hpp"
#include "residua/eigen/detail/charpoly.hpp"
#include "residua/eigen/detail/eigenvector.hpp"
#include "residua/eigen/detail/jordan.hpp"
#include "residua/eigen/detail/minpoly.hpp"
#include "residua/eigen/detail/seeds.hpp"

// These functions work on the numerators, whose eigenvalues are the denominator times the matrix's.
namespace residua {
namespace {

using detail::Factor;
using detail::IntegerVector;

/// The monic polynomial whose roots are those of a monic one, divided by the denominator.
RationalPolynomial with_divided_roots(const IntegerPolynomial& f, const mpz_class& denominator) {
  std::vector<mpq_class> coefficients(f.coefficients().size());
  mpz_class scale = 1;
  for (std::size_t power = coefficients.size(); power-- > 0; scale *= denominator) {
    coefficients[power] = mpq_class(f[power], scale);
    coefficients[power].canonicalize();
  }
  return RationalPolynomial(std::move(coefficients));
}

/// For each factor, seeds that give a basis of its eigenspace.
std::vector<std::vector<IntegerVector>> find_seeds(const detail::MatrixHorner& a,
                                                   const std::vector<Factor>& factors,
                                                   const Context& context) {
  const detail::PhaseTimer timer(context, "seeds");
  std::vector<IntegerVector> simple = detail::simple_seeds(a, factors, context.threads);
  std::vector<std::vector<IntegerVector>> seeds(factors.size());
  for (std::size_t k = 0; k < factors.size(); ++k) {
    if (factors[k].multiplicity == 1) {
      seeds[k].push_back(detail::shorter_seed(a, factors[k].polynomial, std::move(simple[k])));
    } else {
      seeds[k] = detail::spanning_seeds(a, factors[k].polynomial, context);
    }
    detail::report_progress(context, "eigenspaces", k + 1, factors.size());
  }
  return seeds;
}

}  // namespace

RationalPolynomial characteristic_polynomial(const RationalMatrix& a, const Context& context) {
  detail::require_square(detail::shape(a), "the characteristic polynomial");
  return with_divided_roots(detail::charpoly(a.numerators(), context), a.denominator());
}

RationalPolynomial minimal_polynomial(const RationalMatrix& a, const Context& context) {
  detail::require_square(detail::shape(a), "the minimal polynomial");
  return with_divided_roots(detail::minpoly(a.numerators(), context), a.denominator());
}

std::vector<Eigenspace> eigenspaces(const RationalMatrix& a, const Context& context) {
  detail::require_square(detail::shape(a), "an eigenvalue");
  const std::vector<Factor> factors = detail::characteristic_factors(a.numerators(), context);
  const detail::MatrixHorner horner(a.numerators(), context.threads);
  const std::vector<std::vector<IntegerVector>> seeds = find_seeds(horner, factors, context);

  const detail::PhaseTimer timer(context, "horner");
  std::vector<Eigenspace> spaces(factors.size());
  for (std::size_t k = 0; k < factors.size(); ++k) {
    const IntegerPolynomial& f = factors[k].polynomial;
    spaces[k].factor = detail::with_scaled_variable(f, a.denominator());
    spaces[k].algebraic_multiplicity = factors[k].multiplicity;
    for (const IntegerVector& seed : seeds[k]) {
      IntegerMatrix sequence = horner.sequence(f, seed, context.threads);
      if (!detail::proves_eigenvector(sequence)) {
        throw Error("an eigenvector failed its proof, which is a fault of Residua or the machine");
      }
      spaces[k].basis.push_back(
          detail::to_eigenvector(std::move(sequence), a.denominator(), context.threads));
    }
  }
  detail::sort_by_factor(spaces);
  return spaces;
}

std::vector<GeneralizedEigenspace> jordan_chains(const RationalMatrix& a, const Context& context) {
  detail::require_square(detail::shape(a), "a Jordan chain");
  std::vector<GeneralizedEigenspace> spaces = detail::generalized_eigenspaces(a, context);
  detail::sort_by_factor(spaces);
  return spaces;
}

}  // namespace residua
