#include "baselines/fflas/adapters.hpp"

#include <fflas-ffpack/ffpack/ffpack.h>
#include <givaro/givpoly1.h>

#include <algorithm>
#include <memory>
#include <vector>

#include "baselines/fastest.hpp"
#include "baselines/fflas/fields.hpp"
#include "baselines/openblas.hpp"

namespace residua::bench::fflas {
namespace {

/// What a routine for a polynomial works on. The ring and the generator refer to the field.
template <class Element>
struct PolynomialState {
  using Polynomials = Givaro::Poly1Dom<Field<Element>>;

  /// The seed 0 would stand for the time of day.
  PolynomialState(const Field<Element>& prime_field, const ResidueMatrix& entries)
      : field(prime_field), ring(field), random(field, 1), a(field, entries) {}

  FieldCoefficients answer() const {
    Elements<Element> terms(field, {});
    terms.values.assign(f.begin(), f.end());
    return terms.residues();
  }

  Field<Element> field;
  Polynomials ring;
  typename Field<Element>::RandIter random;
  Elements<Element> a;
  typename Polynomials::Element f;
};

template <class Element>
Job<FieldCoefficients> variant_job(const Field<Element>& field, const ResidueMatrix& entries,
                                   FFPACK::FFPACK_CHARPOLY_TAG variant) {
  const auto state = std::make_shared<PolynomialState<Element>>(field, entries);
  const auto run = [state, variant, work = share(field, entries), size = entries.rows()] {
    work->values = state->a.values;
    state->f.clear();
    FFPACK::CharPoly(state->ring, state->f, size, work->values.data(), size, state->random,
                     variant);
  };
  return {run, [state] { return state->answer(); }};
}

/// The variants of Keller-Gehrig's method are slower than these, or need a generic matrix.
std::vector<FFPACK::FFPACK_CHARPOLY_TAG> variants_for(std::size_t size) {
  constexpr std::size_t least_block_size = 64;
  return {FFPACK::FfpackLUK, size < least_block_size ? FFPACK::FfpackDanilevski
                                                     : FFPACK::FfpackArithProgKrylovPrecond};
}

}  // namespace

Job<FieldCoefficients> modp_charpoly(const ModpSquareInput& input, const Context& context) {
  openblas_set_num_threads(std::max(context.threads, 1));
  return with_field(input.p, DOUBLE_TO_FLOAT_CROSSOVER, 0, [&](const auto& field) {
    std::vector<Job<FieldCoefficients>> jobs;
    for (const auto variant : variants_for(input.entries.rows())) {
      jobs.push_back(variant_job(field, input.entries, variant));
    }
    return fastest_job(jobs);
  });
}

Job<FieldCoefficients> modp_minpoly(const ModpSquareInput& input, const Context& context) {
  // Each distinct eigenvalue is missed with a chance of up to 1/p.
  if (input.p >> 15 == 0) {
    throw Unsupported("its random vector too often misses a factor modulo a prime below 2^15");
  }
  openblas_set_num_threads(std::max(context.threads, 1));
  return with_field(input.p, 0, 0, [&]<class Element>(const Field<Element>& field) {
    const auto state = std::make_shared<PolynomialState<Element>>(field, input.entries);
    const auto run = [state, size = input.entries.rows()] {
      // The same vector each time, so that the check of the last answer covers all.
      typename Field<Element>::RandIter random(state->random);
      FFPACK::MinPoly(state->field, state->f, size, state->a.values.data(), size, random);
    };
    return Job<FieldCoefficients>{run, [state] { return state->answer(); }};
  });
}

}  // namespace residua::bench::fflas
