#include <algorithm>
#include <cstdint>
#include <limits>
#include <vector>

#include "residua/eigen/finite/chooser.hpp"
#include "residua/eigen/finite_field.hpp"
#include "residua/modn/detail/messages.hpp"
#include "residua/modn/linalg.hpp"

namespace residua::modn {
namespace {

namespace finite = residua::detail::finite;

/// Requires a prime of more than 32 bits.
class LongPrimeAlgebra final : public finite::Algebra<mpz_class> {
 public:
  LongPrimeAlgebra(const ResidueRing& ring, finite::Wanted wanted, int threads)
      : ring_(ring), wanted_(wanted), threads_(threads) {}

  std::uint32_t largest_sample() const override {
    return std::numeric_limits<std::uint32_t>::max();
  }
  std::size_t least_krylov_size() const override { return 32; }

  void reduce(mpz_class& a) const {
    mpz_mod(a.get_mpz_t(), a.get_mpz_t(), ring_.modulus().get_mpz_t());
  }

  mpz_class negate(const mpz_class& a) const override { return subtract(0, a); }

  mpz_class subtract(const mpz_class& a, const mpz_class& b) const override {
    mpz_class difference = a - b;
    reduce(difference);
    return difference;
  }

  /// A composite that passed the test for primes would show itself here, or else do no harm.
  mpz_class inverse(const mpz_class& a) const override {
    mpz_class result;
    if (mpz_invert(result.get_mpz_t(), a.get_mpz_t(), ring_.modulus().get_mpz_t()) == 0) {
      throw detail::needs_prime(name_of(wanted_), ring_.modulus());
    }
    return result;
  }

  void axpy(const mpz_class& a, const mpz_class* x, mpz_class* y, std::size_t size) const override {
    for (std::size_t j = 0; a != 0 && j < size; ++j) {
      mpz_addmul(y[j].get_mpz_t(), a.get_mpz_t(), x[j].get_mpz_t());
      reduce(y[j]);
    }
  }

  void multiply_add(In a, In b, Out c) const override { update(a, b, c, 1); }
  void multiply_subtract(In a, In b, Out c) const override { update(a, b, c, -1); }

  IntegerMatrix echelon_form(In a) const override {
    return reduced_echelon_form(ring_, IntegerMatrix(a), {threads_});
  }

 private:
  /// A product with a shorter side than this does not repay the copies of its factors.
  static constexpr std::size_t least_copied_side = 8;

  /// c += sign a b
  void update(In a, In b, Out c, int sign) const {
    const bool is_thin = std::min({a.rows(), a.cols(), b.cols()}) < least_copied_side;
    IntegerMatrix product = is_thin
                                ? IntegerMatrix(c.rows(), c.cols())
                                : multiply(ring_, IntegerMatrix(a), IntegerMatrix(b), {threads_});
    for (std::size_t i = 0; i < c.rows(); ++i) {
      for (std::size_t j = 0; j < c.cols(); ++j) {
        for (std::size_t k = 0; is_thin && k < a.cols(); ++k) {
          mpz_addmul(product(i, j).get_mpz_t(), a(i, k).get_mpz_t(), b(k, j).get_mpz_t());
        }
        c(i, j) += sign * product(i, j);
        reduce(c(i, j));
      }
    }
  }

  const ResidueRing& ring_;
  finite::Wanted wanted_;
  int threads_;
};

IntegerPolynomial polynomial_in_words(finite::Wanted wanted, std::uint64_t p,
                                      const IntegerMatrix& a, const Context& context) {
  const modp::PrimeField<std::uint64_t> field(p);
  Matrix<std::uint64_t> words(a.rows(), a.cols());
  std::ranges::transform(a, words.begin(),
                         [p](const mpz_class& entry) { return mpz_fdiv_ui(entry.get_mpz_t(), p); });
  const Polynomial<std::uint64_t> f = wanted == finite::Wanted::minimal
                                          ? modp::minimal_polynomial(field, words, context)
                                          : modp::characteristic_polynomial(field, words, context);
  return IntegerPolynomial(
      std::vector<mpz_class>(f.coefficients().begin(), f.coefficients().end()));
}

IntegerPolynomial polynomial_modulo(finite::Wanted wanted, const ResidueRing& ring,
                                    const IntegerMatrix& a, const Context& context) {
  ring.require_field(name_of(wanted));
  if (ring.modulus() <= std::numeric_limits<std::int64_t>::max()) {
    return polynomial_in_words(wanted, ring.modulus().get_ui(), a, context);
  }
  const LongPrimeAlgebra algebra(ring, wanted, context.threads);
  IntegerMatrix residues = a;
  for (mpz_class& entry : residues) {
    algebra.reduce(entry);
  }
  return finite::polynomial_of(wanted, algebra, residues, context);
}

}  // namespace

IntegerPolynomial characteristic_polynomial(const ResidueRing& ring, const IntegerMatrix& a,
                                            const Context& context) {
  return polynomial_modulo(finite::Wanted::characteristic, ring, a, context);
}

IntegerPolynomial minimal_polynomial(const ResidueRing& ring, const IntegerMatrix& a,
                                     const Context& context) {
  return polynomial_modulo(finite::Wanted::minimal, ring, a, context);
}

}  // namespace residua::modn
