#include "baselines/linbox/adapters.hpp"

#include <algorithm>

#include "baselines/linbox/charpoly_call.hpp"
#include "baselines/openblas.hpp"

namespace residua::bench::linbox {

Job<IntegerPolynomial> charpoly(const IntegerMatrix& a, const Context& context) {
  openblas_set_num_threads(std::max(context.threads, 1));
  const CharpolyCall call = charpoly_call(a.rows(), a.data());
  return {call.run, [call] { return IntegerPolynomial(call.coefficients()); }};
}

}  // namespace residua::bench::linbox
