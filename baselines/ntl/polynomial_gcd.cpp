#include "baselines/ntl/polynomial_gcd.hpp"

#include <NTL/BasicThreadPool.h>

#include <algorithm>
#include <memory>

#include "baselines/ntl/convert.hpp"

namespace residua::baselines::ntl {

Job<IntegerPolynomial> polynomial_gcd(const IntegerPolynomial& u, const IntegerPolynomial& v,
                                      const Context& context) {
  NTL::SetNumThreads(std::max(context.threads, 1));
  const auto result = std::make_shared<NTL::ZZX>();
  return {[result, first = to_ntl(u), second = to_ntl(v)] { NTL::GCD(*result, first, second); },
          [result] { return from_ntl(*result); }};
}

}  // namespace residua::baselines::ntl
