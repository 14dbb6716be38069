#include "baselines/ntl/adapters.hpp"

#include <NTL/BasicThreadPool.h>

#include <algorithm>
#include <memory>

#include "baselines/ntl/convert.hpp"

namespace residua::bench::ntl {

Job<IntegerPolynomial> polynomial_gcd(const GcdInput& input, const Context& context) {
  NTL::SetNumThreads(std::max(context.threads, 1));
  const auto result = std::make_shared<NTL::ZZX>();
  return {[result, first = to_ntl(input.u), second = to_ntl(input.v)] {
            NTL::GCD(*result, first, second);
          },
          [result] { return from_ntl(*result); }};
}

}  // namespace residua::bench::ntl
