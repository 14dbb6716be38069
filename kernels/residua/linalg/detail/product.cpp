#include "residua/linalg/detail/product.hpp"

#include <algorithm>
#include <cmath>

#include "residua/core/detail/parallel.hpp"
#include "residua/linalg/detail/costs.hpp"
#include "residua/linalg/detail/submatrix.hpp"
#include "residua/multimod/bounds.hpp"
#include "residua/multimod/problem.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::detail {
namespace {

double product_bits(const IntegerMatrix& a, const IntegerMatrix& b) {
  return static_cast<double>(multimod::max_bits(a) + multimod::max_bits(b)) +
         std::log2(a.cols() + 1);
}

double product_count(const IntegerMatrix& a, const IntegerMatrix& b) {
  return static_cast<double>(a.size()) * static_cast<double>(b.cols());
}

/// The entries of a matrix that are not 0: their share of all, and their mean number of limbs.
struct Filling {
  double share;
  double limbs;
};

Filling filling(const IntegerMatrix& a) {
  std::size_t count = 0;
  std::size_t limbs = 0;
  for (const mpz_class& entry : a) {
    count += entry != 0 ? 1 : 0;
    limbs += mpz_size(entry.get_mpz_t());
  }
  return {count / std::max<double>(a.size(), 1), limbs / std::max<double>(count, 1)};
}

}  // namespace

IntegerMatrix classical_product(const IntegerMatrix& a, const IntegerMatrix& b,
                                const Context& context) {
  IntegerMatrix result(a.rows(), b.cols());
  parallel_stage(context, "product", a.rows(), [&](std::size_t i) {
    for (std::size_t k = 0; k < a.cols(); ++k) {
      for (std::size_t j = 0; a(i, k) != 0 && j < b.cols(); ++j) {
        mpz_addmul(result(i, j).get_mpz_t(), a(i, k).get_mpz_t(), b(k, j).get_mpz_t());
      }
    }
  });
  return result;
}

IntegerMatrix multimodular_product(const IntegerMatrix& a, const IntegerMatrix& b,
                                   const Context& context) {
  const multimod::Digits left_digits(a);
  const multimod::Digits right_digits(b);
  const auto image = [&](const multimod::Batch& batch, multimod::LaneView out,
                         multimod::Lanes& /*denominator*/) {
    const multimod::LaneMatrix left = batch.matrix(a.rows(), a.cols());
    const multimod::LaneMatrix right = batch.matrix(b.rows(), b.cols());
    batch.reduce(left_digits, left.view);
    batch.reduce(right_digits, right.view);
    batch.multiply(left.view, right.view, out);
    return true;
  };
  const multimod::Problem problem = {.rows = a.rows(),
                                     .cols = b.cols(),
                                     .bound_bits = product_bits(a, b),
                                     .products = product_count(a, b),
                                     .workspace = a.size() + b.size(),
                                     .image = std::ref(image)};
  multimod::Images images = images_of(problem, context);
  images.extend(images.needed());
  IntegerMatrix result(a.rows(), b.cols());
  images.reconstruct(result, context);
  return result;
}

IntegerMatrix integer_product(const IntegerMatrix& a, const IntegerMatrix& b,
                              const Context& context) {
  const Filling left = filling(a);
  const Filling right = filling(b);
  const double classical = product_count(a, b) * left.share *
                           multiplication_cycles(left.limbs, right.limbs * right.share);
  const double multimodular = multimodular_cycles(
      {.bits = product_bits(a, b),
       .input_limbs = a.size() * std::max(left.share * left.limbs, 1.0) +
                      b.size() * std::max(right.share * right.limbs, 1.0),
       .products = product_count(a, b),
       .answer_entries = static_cast<double>(a.rows()) * static_cast<double>(b.cols())});
  if (multimodular < classical) {
    return multimodular_product(a, b, context);
  }
  return classical_product(
      a, b, classical < simd::tuning().linalg.least_shared_cycles ? Context{} : context);
}

}  // namespace residua::detail
