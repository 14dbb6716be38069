#include "residua/eigen/detail/irreducibility.hpp"

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <mutex>
#include <numeric>
#include <utility>
#include <vector>

#include "residua/core/detail/parallel.hpp"
#include "residua/eigen/detail/small_prime_polynomial.hpp"
#include "residua/modp/blas.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::detail {
namespace {

/// The search gives up after the work of this many complete factorisations, but a polynomial of
/// low degree gets at least the first sixteen primes.
constexpr std::size_t max_factorisations = 12;
constexpr std::size_t min_budget = 200;

/// Column j is x^(jp) modulo f, so the matrix raises a polynomial to the power p.
Matrix<std::uint8_t> frobenius_matrix(const SmallPrimeEuclid& euclid, unsigned p,
                                      const SmallPrimePolynomial& f) {
  const std::size_t degree = f.size() - 1;
  Matrix<std::uint8_t> matrix(degree, degree);
  SmallPrimePolynomial power(degree + p);
  power.terms()[0] = 1;
  for (std::size_t j = 0; j < degree; ++j) {
    std::uint8_t* column = &matrix(0, j);
    const std::uint16_t* terms = power.terms();
    for (std::size_t i = 0; i < degree; ++i) {
      column[i * degree] = static_cast<std::uint8_t>(terms[i]);
    }
    std::copy_backward(terms, terms + degree, power.terms() + degree + p);
    std::fill_n(power.terms(), p, 0);
    power.trim(degree + p);
    euclid.divide(power, f);
  }
  return matrix;
}

/// The degrees of the irreducible factors modulo a prime: all up to `limit`, and perhaps more.
/// Those of degree d divide x^(p^d) - x. The limit may fall meanwhile.
std::vector<std::size_t> factor_degrees(const IntegerPolynomial& monic, unsigned p,
                                        const std::atomic<std::size_t>& limit) {
  const modp::PrimeField<std::uint8_t> field(p, modp::detail::KnownPrime{});
  const SmallPrimeEuclid euclid(p);
  const std::size_t size = monic.coefficients().size();
  SmallPrimePolynomial rest(size);
  std::ranges::transform(monic.coefficients(), rest.terms(),
                         [&](const mpz_class& c) { return mpz_fdiv_ui(c.get_mpz_t(), p); });
  rest.trim(size);
  const Matrix<std::uint8_t> frobenius = frobenius_matrix(euclid, p, rest);
  std::vector<std::uint8_t> power(size - 1);
  power[1] = 1;
  SmallPrimePolynomial common(size);
  SmallPrimePolynomial other(size);
  std::vector<std::size_t> degrees;
  for (std::size_t d = 1; d <= limit && rest.size() > 1; ++d) {
    if (rest.size() - 1 < 2 * d) {
      degrees.push_back(rest.size() - 1);
      break;
    }
    modp::multiply(field, frobenius, power, power);
    std::ranges::copy(power, common.terms());
    common.terms()[1] = field.subtract(power[1], 1);
    common.trim(size);
    // Further rounds find repeated factors.
    while (euclid.gcd(common, other = rest), common.size() > 1) {
      degrees.insert(degrees.end(), (common.size() - 1) / d, d);
      euclid.divide(rest, common, other.terms());
      other.trim(size);
      std::swap(rest, other);
    }
  }
  return degrees;
}

/// A factor over Z is a product of factors modulo the prime. Drops the candidates for its degree
/// that are no sum of theirs.
void keep_sums(const std::vector<std::size_t>& degrees, std::vector<std::size_t>& candidates) {
  mpz_class sums = 1;
  for (const std::size_t degree : degrees) {
    sums |= sums << degree;
  }
  std::erase_if(candidates, [&](std::size_t d) { return mpz_tstbit(sums.get_mpz_t(), d) == 0; });
}

}  // namespace

bool is_proven_irreducible(const IntegerPolynomial& monic, int threads) {
  std::vector<std::size_t> candidates(monic.degree() / 2);
  std::iota(candidates.begin(), candidates.end(), 1);
  const std::size_t budget = min_budget + max_factorisations * candidates.size();
  std::size_t spent = 0;
  std::atomic<std::size_t> limit = candidates.size();
  std::mutex mutex;
  const bool is_shared = candidates.size() >= simd::tuning().eigen.min_parallel_degree / 2;
  parallel_for(is_shared ? threads : 1, SmallPrimeEuclid::max_prime + 1, [&](std::size_t p) {
    std::unique_lock lock(mutex);
    if (candidates.empty() || spent >= budget || !modp::is_prime(p)) {
      return;
    }
    // The Frobenius matrix costs about as much as p / 2 degrees.
    spent += limit + p / 2;
    lock.unlock();
    const std::vector<std::size_t> degrees = factor_degrees(monic, p, limit);
    lock.lock();
    keep_sums(degrees, candidates);
    limit = candidates.empty() ? 0 : candidates.back();
  });
  return candidates.empty();
}

}  // namespace residua::detail
