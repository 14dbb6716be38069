#include "residua/linalg/detail/profile.hpp"

#include <algorithm>

#include "residua/modp/detail/gauss_jordan.hpp"
#include "residua/multimod/reduce.hpp"

namespace residua::detail {

Profile guess_profile(const IntegerMatrix& a, std::size_t attempt, const Context& context) {
  // Growing steps soon get past a run of primes that all divide a minor. They stop growing, so
  // that no matrix can use up the primes.
  const multimod::Field& field =
      multimod::prime(attempt * std::min<std::size_t>(attempt * attempt, 64));
  Matrix<std::uint64_t> residues(a.rows(), a.cols());
  multimod::reduce(a, {&field, 1}, {residues.data(), 1, a.size(), a.size()});
  auto pivots = modp::detail::gauss_jordan(
      field, residues.view(), a.cols(), modp::detail::PivotColumns::unspecified, context.threads);
  return {pivots.rank, std::move(pivots.rows), std::move(pivots.cols)};
}

}  // namespace residua::detail
