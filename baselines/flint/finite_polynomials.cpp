#include "baselines/flint/adapters.hpp"

#include <algorithm>
#include <memory>
#include <vector>

#include "baselines/fastest.hpp"
#include "baselines/flint/convert.hpp"

// These need gmp.h before them.
#include <flint/fq_default.h>
#include <flint/fq_default_mat.h>
#include <flint/fq_default_poly.h>
#include <flint/nmod_poly.h>

namespace residua::bench::flint {
namespace {

class WordPolynomial : public Handle<nmod_poly_struct> {
 public:
  explicit WordPolynomial(std::uint64_t p) { nmod_poly_init(get(), p); }
  ~WordPolynomial() { nmod_poly_clear(get()); }

  FieldCoefficients coefficients() const { return {get()->coeffs, get()->coeffs + get()->length}; }

  // For p = 2, where bit i of a word is the coefficient of x^i.

  void from_word(std::uint64_t word) {
    for (int power = 0; power < 64; ++power) {
      nmod_poly_set_coeff_ui(get(), power, word >> power & 1);
    }
  }
  std::uint64_t to_word() const {
    std::uint64_t word = 0;
    for (int power = 0; power < 64; ++power) {
      word |= nmod_poly_get_coeff_ui(get(), power) << power;
    }
    return word;
  }
};

template <class Routine>
Job<FieldCoefficients> word_polynomial_job(const ModpSquareInput& input, Routine routine) {
  const auto a = std::make_shared<NmodMat>(input.entries, input.p);
  const auto f = std::make_shared<WordPolynomial>(input.p);
  return {[a, f, routine] { routine(*f, *a); }, [f] { return f->coefficients(); }};
}

/// A matrix and a polynomial over GF(2^n). FLINT passes each call on to the field's type.
class BinaryPolynomialOfMatrix {
 public:
  explicit BinaryPolynomialOfMatrix(const BinaryMatrix& a) {
    // FLINT turns to polynomials if x does not generate the field.
    constexpr int most_logarithm_bits = 16;
    WordPolynomial bits(2);
    bits.from_word(a.polynomial.lower_terms);
    nmod_poly_set_coeff_ui(bits, a.polynomial.degree, 1);
    fq_default_ctx_init_modulus_nmod_type(
        field_, bits, "x",
        a.polynomial.degree <= most_logarithm_bits ? FQ_DEFAULT_FQ_ZECH : FQ_DEFAULT_FQ_NMOD);
    nmod_poly_zero(bits);

    const auto size = static_cast<slong>(a.entries.rows());
    fq_default_init(element_, field_);
    fq_default_poly_init(f_, field_);
    fq_default_mat_init(a_, size, size, field_);
    for (slong k = 0; k < size * size; ++k) {
      bits.from_word(a.entries.data()[k]);
      fq_default_set_nmod_poly(element_, bits, field_);
      fq_default_mat_entry_set(a_, k / size, k % size, element_, field_);
    }
  }
  BinaryPolynomialOfMatrix(const BinaryPolynomialOfMatrix&) = delete;
  BinaryPolynomialOfMatrix& operator=(const BinaryPolynomialOfMatrix&) = delete;

  ~BinaryPolynomialOfMatrix() {
    fq_default_mat_clear(a_, field_);
    fq_default_poly_clear(f_, field_);
    fq_default_clear(element_, field_);
    fq_default_ctx_clear(field_);
  }

  template <class Routine>
  void run(Routine routine) {
    routine(f_, a_, field_);
  }

  FieldCoefficients answer() {
    FieldCoefficients coefficients;
    for (slong power = 0; power < fq_default_poly_length(f_, field_); ++power) {
      WordPolynomial bits(2);
      fq_default_poly_get_coeff(element_, f_, power, field_);
      fq_default_get_nmod_poly(bits, element_, field_);
      coefficients.push_back(bits.to_word());
    }
    return coefficients;
  }

 private:
  fq_default_ctx_t field_{};
  fq_default_t element_{};
  fq_default_poly_t f_{};
  fq_default_mat_t a_{};
};

template <class Routine>
Job<FieldCoefficients> binary_polynomial_job(const BinaryMatrix& a, const Context& context,
                                             Routine routine) {
  flint_set_num_threads(std::max(context.threads, 1));
  const auto state = std::make_shared<BinaryPolynomialOfMatrix>(a);
  return {[state, routine] { state->run(routine); }, [state] { return state->answer(); }};
}

}  // namespace

Job<FieldCoefficients> modp_charpoly(const ModpSquareInput& input, const Context& context) {
  // Above this size, nmod_mat_charpoly is right to prefer Danilevsky's method.
  constexpr std::size_t largest_berkowitz_size = 64;
  flint_set_num_threads(std::max(context.threads, 1));
  std::vector jobs = {word_polynomial_job(input, nmod_mat_charpoly)};
  if (input.entries.rows() <= largest_berkowitz_size) {
    jobs.insert(jobs.end(), {word_polynomial_job(input, nmod_mat_charpoly_berkowitz),
                             word_polynomial_job(input, nmod_mat_charpoly_danilevsky)});
  }
  return fastest_job(jobs);
}

Job<FieldCoefficients> modp_minpoly(const ModpSquareInput& input, const Context& context) {
  flint_set_num_threads(std::max(context.threads, 1));
  return word_polynomial_job(input, nmod_mat_minpoly);
}

Job<FieldCoefficients> gf2n_charpoly(const BinaryMatrix& a, const Context& context) {
  return a.polynomial.degree == 1 ? modp_charpoly({{.p = 2, .word_bits = 8}, a.entries}, context)
                                  : binary_polynomial_job(a, context, fq_default_mat_charpoly);
}

Job<FieldCoefficients> gf2n_minpoly(const BinaryMatrix& a, const Context& context) {
  return a.polynomial.degree == 1 ? modp_minpoly({{.p = 2, .word_bits = 8}, a.entries}, context)
                                  : binary_polynomial_job(a, context, fq_default_mat_minpoly);
}

}  // namespace residua::bench::flint
