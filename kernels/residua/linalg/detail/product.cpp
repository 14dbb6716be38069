#include "residua/linalg/detail/product.hpp"

#include "residua/core/detail/parallel.hpp"

namespace residua::detail {

IntegerMatrix integer_product(const IntegerMatrix& a, const IntegerMatrix& b,
                              const Context& context) {
  IntegerMatrix result(a.rows(), b.cols());
  parallel_for(context.threads, a.rows(), [&](std::size_t i) {
    for (std::size_t k = 0; k < a.cols(); ++k) {
      for (std::size_t j = 0; j < b.cols(); ++j) {
        mpz_addmul(result(i, j).get_mpz_t(), a(i, k).get_mpz_t(), b(k, j).get_mpz_t());
      }
    }
  });
  return result;
}

}  // namespace residua::detail
