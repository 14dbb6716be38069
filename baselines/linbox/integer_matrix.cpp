#include "baselines/linbox/adapters.hpp"

#include <algorithm>
#include <utility>

#include "baselines/integers_only.hpp"
#include "baselines/linbox/calls.hpp"
#include "baselines/openblas.hpp"

namespace residua::bench::linbox {
namespace {

Integers row_by_row(const IntegerMatrix& a) {
  return {a.begin(), a.end()};
}

template <class Convert>
auto job_of_call(const Call& call, const Context& context, Convert convert) {
  openblas_set_num_threads(std::max(context.threads, 1));
  return Job<decltype(convert(Integers()))>{call.run,
                                            [call, convert] { return convert(call.answer()); }};
}

IntegerPolynomial polynomial_of(Integers coefficients) {
  return IntegerPolynomial(std::move(coefficients));
}

}  // namespace

Job<RationalMatrix> integer_solution(const LinearSystem& system, const Context& context) {
  if (system.b.cols() != 1) {
    throw Unsupported("LinBox solves for one right-hand side");
  }
  const Call call =
      solve_call(row_by_row(integers_only(system.a)), row_by_row(system.b.numerators()));
  return job_of_call(call, context, [](const Integers& x) {
    return RationalMatrix(IntegerMatrix(MatrixView(x.data(), x.size() - 1, 1, 1)), x.back());
  });
}

Job<IntegerPolynomial> charpoly(const IntegerMatrix& a, const Context& context) {
  return job_of_call(charpoly_call(a.rows(), row_by_row(a)), context, polynomial_of);
}

Job<IntegerPolynomial> minpoly(const IntegerMatrix& a, const Context& context) {
  return job_of_call(minpoly_call(a.rows(), row_by_row(a)), context, polynomial_of);
}

}  // namespace residua::bench::linbox
