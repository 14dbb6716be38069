#include "baselines/linbox/calls.hpp"

#include <linbox/linbox-config.h>
// The configuration comes first.
#include <givaro/zring.h>
#include <linbox/matrix/dense-matrix.h>
#include <linbox/polynomial/dense-polynomial.h>
#include <linbox/solutions/charpoly.h>
#include <linbox/solutions/minpoly.h>
#include <linbox/solutions/solve.h>

#include <algorithm>
#include <memory>

namespace residua::bench::linbox {
namespace {

using Ring = Givaro::ZRing<Givaro::Integer>;
using DenseMatrix = LinBox::DenseMatrix<Ring>;
using DenseVector = LinBox::DenseVector<Ring>;

/// Matrices and vectors keep a reference to their ring.
const Ring& integers() {
  static const Ring ring;
  return ring;
}

std::shared_ptr<const DenseMatrix> to_linbox(std::size_t rows, const Integers& a) {
  const auto result = std::make_shared<DenseMatrix>(integers(), rows, a.size() / rows);
  std::copy(a.begin(), a.end(), result->getPointer());
  return result;
}

template <class Values>
Integers from_linbox(const Values& values) {
  Integers result;
  result.reserve(values.size());
  for (const Givaro::Integer& value : values) {
    result.emplace_back(value.get_mpz_const());
  }
  return result;
}

}  // namespace

Call solve_call(const Integers& a, const Integers& b) {
  const auto side = std::make_shared<DenseVector>(integers(), b.size());
  std::copy(b.begin(), b.end(), side->begin());
  const auto x = std::make_shared<DenseVector>(integers(), b.size());
  const auto denominator = std::make_shared<Givaro::Integer>();
  const auto run = [x, denominator, side, input = to_linbox(b.size(), a)] {
    LinBox::solve(*x, *denominator, *input, *side, LinBox::Method::Dixon());
  };
  const auto answer = [x, denominator] {
    Integers result = from_linbox(*x);
    result.emplace_back(denominator->get_mpz_const());
    return result;
  };
  return {run, answer};
}

Call charpoly_call(std::size_t size, const Integers& a) {
  const auto f = std::make_shared<LinBox::DensePolynomial<Ring>>(integers());
  return {[f, input = to_linbox(size, a)] { LinBox::charpoly(*f, *input); },
          [f] { return from_linbox(*f); }};
}

Call minpoly_call(std::size_t size, const Integers& a) {
  const auto f = std::make_shared<LinBox::DensePolynomial<Ring>>(integers());
  return {[f, input = to_linbox(size, a)] { LinBox::minpoly(*f, *input); },
          [f] { return from_linbox(*f); }};
}

}  // namespace residua::bench::linbox
