#include "baselines/fflas/adapters.hpp"

#include <fflas-ffpack/ffpack/ffpack.h>
#include <givaro/givinteger.h>
#include <givaro/givpoly1.h>
#include <givaro/zring.h>

#include <algorithm>
#include <memory>
#include <vector>

#include "baselines/fastest.hpp"
#include "baselines/fflas/fields.hpp"
#include "baselines/integers_only.hpp"
#include "baselines/openblas.hpp"

// All that needs FFPACK is in one file, because each would instantiate the same large templates.
namespace residua::bench::fflas {
namespace {

using Ring = Givaro::ZRing<Givaro::Integer>;
using Integers = std::vector<Givaro::Integer>;

std::shared_ptr<Integers> to_givaro(const IntegerMatrix& a) {
  return std::make_shared<Integers>(a.begin(), a.end());
}

mpz_class from_givaro(const Givaro::Integer& value) {
  return mpz_class(value.get_mpz_const());
}

}  // namespace

Job<ResidueMatrix> modp_inverse(const ModpInverseInput& input, const Context& context) {
  openblas_set_num_threads(std::max(context.threads, 1));
  return with_field(input.p, DOUBLE_TO_FLOAT_CROSSOVER, 0, [&](const auto& field) {
    const std::size_t size = input.entries.rows();
    const auto a = share(field, input.entries);
    const auto work = share(field, input.entries);
    const auto x = share(field, input.entries);
    const auto in_place = [=] {
      int nullity = 0;
      x->values = a->values;
      FFPACK::Invert(field, size, x->values.data(), size, nullity);
    };
    const auto by_solving = [=] {
      int nullity = 0;
      work->values = a->values;
      FFPACK::Invert2(field, size, work->values.data(), size, x->values.data(), size, nullity);
    };
    const auto answer = [=] {
      ResidueMatrix result(size, size);
      x->copy_to(result.data());
      return result;
    };
    // In version 2.5.0, Invert gives a wrong answer on some matrices that need pivoting.
    by_solving();
    const ResidueMatrix inverse = answer();
    in_place();
    if (answer() != inverse) {
      return Job<ResidueMatrix>{by_solving, answer};
    }
    return fastest_job<ResidueMatrix>({{in_place, answer}, {by_solving, answer}});
  });
}

Job<mpq_class> integer_determinant(const RationalMatrix& a, const Context& context) {
  openblas_set_num_threads(std::max(context.threads, 1));
  const auto value = std::make_shared<Givaro::Integer>();
  const auto run = [value, size = a.rows(), input = to_givaro(integers_only(a))] {
    // The routine adds to what the answer held.
    *value = 0;
    FFPACK::Det(Ring(), *value, size, input->data(), size);
  };
  return {run, [value] { return mpq_class(from_givaro(*value)); }};
}

Job<RationalMatrix> integer_product(const ProductInput& input, const Context& context) {
  openblas_set_num_threads(std::max(context.threads, 1));
  const std::size_t size = input.a.rows();
  const auto c = std::make_shared<Integers>(size * size);
  const auto run = [size, c, a = to_givaro(integers_only(input.a)),
                    b = to_givaro(integers_only(input.b))] {
    const Ring ring;
    FFLAS::fgemm(ring, FFLAS::FflasNoTrans, FFLAS::FflasNoTrans, size, size, size, ring.one,
                 a->data(), size, b->data(), size, ring.zero, c->data(), size);
  };
  const auto answer = [size, c] {
    IntegerMatrix result(size, size);
    std::ranges::transform(*c, result.begin(), from_givaro);
    return RationalMatrix(std::move(result));
  };
  return {run, answer};
}

Job<IntegerPolynomial> charpoly(const IntegerMatrix& a, const Context& context) {
  using Polynomials = Givaro::Poly1Dom<Ring>;
  openblas_set_num_threads(std::max(context.threads, 1));
  const auto f = std::make_shared<Polynomials::Element>();
  const auto ring = std::make_shared<Ring>();
  const auto run = [f, ring, polynomials = Polynomials(*ring),
                    random = std::make_shared<Ring::RandIter>(*ring), size = a.rows(),
                    input = to_givaro(a)] {
    f->clear();
    FFPACK::CharPoly(polynomials, *f, size, input->data(), size, *random);
  };
  const auto answer = [f] {
    std::vector<mpz_class> coefficients(f->size());
    std::ranges::transform(*f, coefficients.begin(), from_givaro);
    return IntegerPolynomial(std::move(coefficients));
  };
  return {run, answer};
}

}  // namespace residua::bench::fflas
