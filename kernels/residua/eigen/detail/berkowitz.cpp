#include <algorithm>

#include "residua/eigen/detail/charpoly.hpp"
#include "residua/eigen/detail/horner_step.hpp"

namespace residua::detail {
namespace {

/// With b the leading block of size k, and r and c the row and the column that border it: entry
/// (k, k), then r b^i c for i below k.
IntegerVector border_products(const IntegerMatrix& a, std::size_t k) {
  IntegerVector products(k + 1);
  products[0] = a(k, k);
  IntegerVector column(k);
  IntegerVector next(k);
  for (std::size_t i = 0; i < k; ++i) {
    column[i] = a(i, k);
  }
  for (std::size_t power = 1; power <= k; ++power) {
    add_dot(column, row_of(a, k).first(k), products[power]);
    for (std::size_t i = 0; i < k && power < k; ++i) {
      next[i] = 0;
      add_dot(column, row_of(a, i).first(k), next[i]);
    }
    column.swap(next);
  }
  return products;
}

}  // namespace

IntegerPolynomial berkowitz_charpoly(const IntegerMatrix& a) {
  // The polynomial of the leading block, from its highest coefficient down.
  IntegerVector falling(a.rows() + 1);
  falling[0] = 1;
  for (std::size_t k = 0; k < a.rows(); ++k) {
    const IntegerVector products = border_products(a, k);
    for (std::size_t i = k + 1; i > 0; --i) {
      for (std::size_t j = 0; j < i; ++j) {
        mpz_submul(falling[i].get_mpz_t(), falling[j].get_mpz_t(), products[i - 1 - j].get_mpz_t());
      }
    }
  }
  std::reverse(falling.begin(), falling.end());
  return IntegerPolynomial(std::move(falling));
}

}  // namespace residua::detail
