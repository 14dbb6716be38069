#include "residua/eigen/finite/chooser.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

#include "residua/core/detail/shapes.hpp"
#include "residua/eigen/finite/block_krylov.hpp"
#include "residua/eigen/finite/danilevsky.hpp"
#include "residua/eigen/finite/single_krylov.hpp"
#include "residua/eigen/finite/triangular.hpp"

namespace residua::detail::finite {
namespace {

/// A wider block passes over the matrix less often, and leaves more chains for the second stage.
/// The products over GF(2^n) are fastest from 32 rows on.
std::size_t block_width(std::size_t size) {
  return 32 * std::max<std::size_t>(1, std::lround(std::sqrt(size) / 21));
}

/// Whether at most one entry for each row is not 0, as in a diagonal matrix or a permutation.
template <class T>
bool is_nearly_zero(MatrixIn<T> a) {
  std::size_t entries = 0;
  for (std::size_t i = 0; i < a.rows() && entries <= a.rows(); ++i) {
    entries += a.cols() - std::count(&a(i, 0), &a(i, 0) + a.cols(), 0);
  }
  return entries <= a.rows();
}

template <class T>
ChainForm<T> triangular_form(Wanted wanted, const Algebra<T>& algebra, MatrixIn<T> a,
                             const Context& context) {
  // The transpose is similar to the matrix.
  if (a.col_stride() != 1) {
    return a.row_stride() == 1 ? triangular_form(wanted, algebra, a.transposed(), context)
                               : triangular_form(wanted, algebra, Matrix<T>(a), context);
  }
  if (a.rows() < algebra.least_krylov_size() || is_nearly_zero<T>(a)) {
    // Only the minimal polynomial is slow on chains that do not follow the invariant factors.
    return Danilevsky<T>(algebra, a, wanted == Wanted::minimal).run(context);
  }
  const std::size_t width = block_width(a.rows());
  const ChainForm<T> few_chains = block_krylov_form(algebra, a, width, context);
  return SingleKrylov<T>(algebra, few_chains, width).run(context);
}

}  // namespace

template <class T>
Polynomial<T> polynomial_of(Wanted wanted, const Algebra<T>& algebra, MatrixIn<T> a,
                            const Context& context) {
  require_square(shape(a), name_of(wanted));
  ChainForm<T> form = triangular_form(wanted, algebra, a, context);
  return Polynomial<T>(wanted == Wanted::minimal ? minimal_of(algebra, std::move(form), context)
                                                 : characteristic_of(algebra, form));
}

template <class T>
using Chooser = Polynomial<T>(Wanted, const Algebra<T>&, MatrixIn<T>, const Context&);
template Chooser<std::uint8_t> polynomial_of;
template Chooser<std::uint16_t> polynomial_of;
template Chooser<std::uint32_t> polynomial_of;
template Chooser<std::uint64_t> polynomial_of;
template Chooser<mpz_class> polynomial_of;

}  // namespace residua::detail::finite
