#include "residua/eigen/detail/factor.hpp"

#include <NTL/ZZXFactoring.h>

#include <algorithm>
#include <mutex>
#include <utility>

#include "residua/core/detail/observe.hpp"
#include "residua/eigen/detail/charpoly.hpp"
#include "residua/eigen/detail/irreducibility.hpp"
#include "residua/eigen/detail/monic_polynomial.hpp"
#include "residua/eigen/detail/short_polynomial.hpp"
#include "residua/poly/gcd.hpp"

namespace residua::detail {
namespace {

/// Above this degree, a proof of irreducibility is faster than factoring in words. Both are mostly
/// scalar code at such degrees. Measured by configs/peers/eigenvectors.yaml.
constexpr std::ptrdiff_t max_words_first_degree = 10;

NTL::ZZX to_ntl(const IntegerPolynomial& f) {
  NTL::ZZX result;
  result.SetLength(f.degree() + 1);
  std::vector<unsigned char> bytes;
  for (long power = 0; power <= f.degree(); ++power) {
    bytes.assign(mpz_sizeinbase(f[power].get_mpz_t(), 256), 0);
    mpz_export(bytes.data(), nullptr, -1, 1, 0, 0, f[power].get_mpz_t());
    result[power] = NTL::ZZFromBytes(bytes.data(), std::ssize(bytes)) * sgn(f[power]);
  }
  return result;
}

IntegerPolynomial from_ntl(const NTL::ZZX& f) {
  std::vector<mpz_class> coefficients(deg(f) + 1);
  std::vector<unsigned char> bytes;
  for (long power = 0; power <= deg(f); ++power) {
    bytes.resize(NumBytes(f[power]) + 1);
    BytesFromZZ(bytes.data(), f[power], std::ssize(bytes));
    mpz_import(coefficients[power].get_mpz_t(), bytes.size(), -1, 1, 0, 0, bytes.data());
    coefficients[power] *= sign(f[power]);
  }
  return IntegerPolynomial(std::move(coefficients));
}

std::vector<Factor> ntl_factor(const IntegerPolynomial& monic) {
#ifndef NTL_THREADS
  // Such a build of NTL, like conda-forge's, shares its moduli and scratch space among all threads.
  static std::mutex ntl_mutex;
  const std::scoped_lock lock(ntl_mutex);
#endif
  // NTL draws on the thread's random stream, which is the caller's.
  const NTL::RandomStreamPush restore_stream;
  NTL::SetSeed(NTL::ZZ(1));
  NTL::ZZ content;
  NTL::vec_pair_ZZX_long pairs;
  NTL::factor(content, pairs, to_ntl(monic));
  std::vector<Factor> factors;
  for (const NTL::pair_ZZX_long& pair : pairs) {
    factors.push_back({from_ntl(pair.a), static_cast<std::size_t>(pair.b)});
  }
  return factors;
}

std::vector<Factor> factor_whole(const IntegerPolynomial& monic, int threads) {
  if (monic.degree() == 0) {
    return {};
  }
  const bool words_first = monic.degree() <= max_words_first_degree;
  std::optional<std::vector<Factor>> factors = words_first ? word_factor(monic) : std::nullopt;
  if (!factors && is_proven_irreducible(monic, threads)) {
    return {{monic, 1}};
  }
  if (!factors && !words_first) {
    factors = word_factor(monic);
  }
  return factors ? std::move(*factors) : ntl_factor(monic);
}

/// Coprime polynomials, perhaps 1, whose powers multiply to a monic one: x, and for each
/// multiplicity the product of the other factors that have it. Musser's algorithm.
std::vector<Factor> squarefree_parts(const IntegerPolynomial& monic) {
  const auto lowest =
      std::ranges::find_if(monic.coefficients(), [](const mpz_class& c) { return c != 0; });
  const std::size_t zeros = lowest - monic.coefficients().begin();
  std::vector<Factor> parts = {{monomial(zeros > 0 ? 1 : 0), zeros}};
  const IntegerPolynomial f(std::vector(lowest, monic.coefficients().end()));
  IntegerPolynomial repeats = gcd(f, derivative_of(f));
  IntegerPolynomial distinct = monic_quotient(f, repeats);
  for (std::size_t multiplicity = 1; distinct.degree() > 0; ++multiplicity) {
    IntegerPolynomial higher = gcd(distinct, repeats);
    parts.push_back({monic_quotient(distinct, higher), multiplicity});
    repeats = monic_quotient(repeats, higher);
    distinct = std::move(higher);
  }
  return parts;
}

}  // namespace

std::vector<Factor> factor(const IntegerPolynomial& monic, int threads) {
  if (monic.coefficients().size() <= ShortPolynomial::max_degree + 1) {
    return factor_whole(monic, threads);
  }
  std::vector<Factor> factors;
  for (const Factor& part : squarefree_parts(monic)) {
    for (Factor& each : factor_whole(part.polynomial, threads)) {
      factors.push_back({std::move(each.polynomial), part.multiplicity});
    }
  }
  return factors;
}

std::vector<Factor> characteristic_factors(const IntegerMatrix& a, const Context& context) {
  IntegerPolynomial polynomial;
  {
    const PhaseTimer timer(context, "charpoly");
    polynomial = charpoly(a, context);
  }
  const PhaseTimer timer(context, "factor");
  return factor(polynomial, context.threads);
}

}  // namespace residua::detail
