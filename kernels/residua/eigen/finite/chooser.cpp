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

constexpr std::size_t least_krylov_size = 64;
constexpr std::size_t block_width = 24;
constexpr std::size_t batch_rows = 48;

template <class T>
ChainForm<T> triangular_form(const Algebra<T>& algebra, MatrixIn<T> a, const Context& context) {
  if (a.rows() < least_krylov_size) {
    return danilevsky_form(algebra, Matrix<T>(a), context);
  }
  // The transpose is similar to the matrix.
  if (a.col_stride() != 1) {
    return a.row_stride() == 1 ? triangular_form(algebra, a.transposed(), context)
                               : triangular_form(algebra, Matrix<T>(a), context);
  }
  const ChainForm<T> few_chains = block_krylov_form(algebra, a, block_width, context);
  return SingleKrylov<T>(algebra, few_chains, batch_rows).run(context);
}

}  // namespace

template <class T>
Polynomial<T> polynomial_of(Wanted wanted, const Algebra<T>& algebra, MatrixIn<T> a,
                            const Context& context) {
  require_square(shape(a), name_of(wanted));
  ChainForm<T> form = triangular_form(algebra, a, context);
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
