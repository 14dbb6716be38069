#include "residua/linalg/detail/kernel_basis.hpp"

#include <utility>

#include "residua/linalg/detail/methods.hpp"

namespace residua::detail {

Fraction echelon_answer(EchelonAnswer wanted, const IntegerMatrix& a, const Context& context) {
  Relations found = integer_relations(a, context);
  Fraction& x = found.coefficients;
  const Indices free_cols = free_columns(found.pivot_cols, a.cols());
  IntegerMatrix numerators = assemble(
      wanted, a.rows(), {found.pivot_cols, free_cols},
      [&](std::size_t i) { return &x.numerators(i, 0); }, x.denominator,
      [](mpz_class& entry) { entry = -entry; });
  return {std::move(numerators), std::move(x.denominator)};
}

std::vector<IntegerVector> kernel_basis(const IntegerMatrix& a, const Context& context) {
  IntegerMatrix columns = echelon_answer(EchelonAnswer::nullspace, a, context).numerators;
  std::vector<IntegerVector> basis(columns.cols());
  for (std::size_t j = 0; j < basis.size(); ++j) {
    basis[j].resize(a.cols());
    for (std::size_t i = 0; i < a.cols(); ++i) {
      basis[j][i].swap(columns(i, j));
    }
    make_primitive(basis[j]);
  }
  return basis;
}

}  // namespace residua::detail
