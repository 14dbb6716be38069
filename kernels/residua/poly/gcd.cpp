#include "residua/poly/gcd.hpp"

#include "residua/poly/paper/remainder_sequence.hpp"

namespace residua {

IntegerPolynomial gcd(const IntegerPolynomial& u, const IntegerPolynomial& v,
                      const Context& /*context*/) {
  return paper::gcd_by_remainder_sequence(u, v);
}

}  // namespace residua
