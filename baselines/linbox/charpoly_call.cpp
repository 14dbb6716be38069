#include "baselines/linbox/charpoly_call.hpp"

#include <linbox/linbox-config.h>
// The configuration comes first.
#include <givaro/zring.h>
#include <linbox/matrix/dense-matrix.h>
#include <linbox/polynomial/dense-polynomial.h>
#include <linbox/solutions/charpoly.h>

#include <algorithm>
#include <memory>

namespace residua::bench::linbox {

CharpolyCall charpoly_call(std::size_t size, const mpz_class* entries) {
  using Ring = Givaro::ZRing<Givaro::Integer>;
  // The matrix and the polynomial keep a reference to it.
  static const Ring ring;
  const auto a = std::make_shared<LinBox::DenseMatrix<Ring>>(ring, size, size);
  std::copy_n(entries, size * size, a->getPointer());
  const auto f = std::make_shared<LinBox::DensePolynomial<Ring>>(ring);
  const auto coefficients = [f] {
    std::vector<mpz_class> result(f->size());
    std::transform(f->begin(), f->end(), result.begin(),
                   [](const Givaro::Integer& value) { return mpz_class(value.get_mpz_const()); });
    return result;
  };
  return {[f, a] { LinBox::charpoly(*f, *a); }, coefficients};
}

}  // namespace residua::bench::linbox
