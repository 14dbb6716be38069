#include "residua/linalg/detail/echelon.hpp"

#include "residua/core/detail/integer_vector.hpp"
#include "residua/linalg/detail/methods.hpp"

namespace residua::detail {

Echelon echelon(const IntegerMatrix& a, const Context& context) {
  Relations found = choose_method(a, a.cols()).relations(a, 0, context);
  Indices free_cols = other_indices(found.pivot_cols, a.cols());
  return {std::move(found.pivot_cols), std::move(free_cols),
          std::move(found.coefficients).matrix()};
}

IntegerMatrix kernel_basis(const IntegerMatrix& a, const Context& context) {
  const Echelon form = echelon(a, context);
  IntegerMatrix vectors(form.free_cols.size(), a.cols());
  for (std::size_t j = 0; j < vectors.rows(); ++j) {
    vectors(j, form.free_cols[j]) = form.coefficients.denominator();
    for (std::size_t i = 0; i < form.pivot_cols.size(); ++i) {
      vectors(j, form.pivot_cols[i]) = -form.coefficients.numerators()(i, j);
    }
    make_primitive(row_of(vectors, j));
  }
  return transposed(std::move(vectors));
}

}  // namespace residua::detail
