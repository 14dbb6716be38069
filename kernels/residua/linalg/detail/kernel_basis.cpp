#include "residua/linalg/detail/kernel_basis.hpp"

#include "residua/linalg/detail/methods.hpp"

namespace residua::detail {

std::vector<IntegerVector> kernel_basis(const IntegerMatrix& a, const Context& context) {
  const auto [pivot_cols, coefficients] = choose_method(a, a.cols()).relations(a, 0, context);
  const Indices free_cols = other_indices(pivot_cols, a.cols());
  std::vector<IntegerVector> basis(free_cols.size());
  for (std::size_t j = 0; j < basis.size(); ++j) {
    basis[j].resize(a.cols());
    basis[j][free_cols[j]] = coefficients.denominator;
    for (std::size_t i = 0; i < pivot_cols.size(); ++i) {
      basis[j][pivot_cols[i]] = -coefficients.numerators(i, j);
    }
    make_primitive(basis[j]);
  }
  return basis;
}

}  // namespace residua::detail
