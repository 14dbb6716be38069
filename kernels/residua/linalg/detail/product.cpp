#include "residua/linalg/detail/product.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "residua/core/detail/limbs.hpp"
#include "residua/core/detail/parallel.hpp"
#include "residua/linalg/detail/costs.hpp"
#include "residua/linalg/detail/digit_product.hpp"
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

/// What the chooser knows of a matrix, from one pass without branches.
struct Survey {
  /// The share of entries that are not 0, and their mean number of limbs.
  double share;
  double limbs;
  /// Every absolute value is below 2^bits.
  std::size_t bits;
};

Survey survey(const IntegerMatrix& a) {
  std::size_t count = 0;
  std::size_t limbs = 0;
  mp_limb_t short_entries = 0;
  for (const mpz_class& entry : a) {
    count += one_if_filled(entry);
    limbs += mpz_size(entry.get_mpz_t());
    short_entries |= low_limb(entry);
  }
  return {count / std::max<double>(a.size(), 1), limbs / std::max<double>(count, 1),
          limbs == count ? std::bit_width(short_entries) : multimod::max_bits(a)};
}

double digit_cycles(const IntegerMatrix& a, const IntegerMatrix& b, const DigitPlan& plan) {
  constexpr double set_up_cycles = 600;
  constexpr double cutting_cycles = 4;
  constexpr double joining_cycles = 2;
  const auto pairs = static_cast<double>(plan.left_digits * plan.right_digits);
  const auto digits =
      static_cast<double>(a.size() * plan.left_digits + b.size() * plan.right_digits);
  const double answers = static_cast<double>(a.rows()) * static_cast<double>(b.cols());
  return set_up_cycles + cutting_cycles * digits +
         pairs * (joining_cycles * answers +
                  simd::tuning().linalg.digit_term_cycles * product_count(a, b));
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
  const Survey left = survey(a);
  const Survey right = survey(b);
  const DigitPlan plan = plan_digits(left.bits, right.bits, a.cols());
  const bool digits_fit = std::max(plan.left_digits, plan.right_digits) <= most_product_digits;
  const double by_digits = digits_fit ? digit_cycles(a, b, plan) : HUGE_VAL;
  const double classical = product_count(a, b) * left.share *
                           multiplication_cycles(left.limbs, right.limbs * right.share);
  const double multimodular = multimodular_cycles(
      {.bits = static_cast<double>(left.bits + right.bits + std::bit_width(a.cols())),
       .input_limbs = a.size() * std::max(left.share * left.limbs, 1.0) +
                      b.size() * std::max(right.share * right.limbs, 1.0),
       .products = product_count(a, b),
       .answer_entries = static_cast<double>(a.rows()) * static_cast<double>(b.cols())});
  const double least = std::min({by_digits, classical, multimodular});
  const Context shared = least < simd::tuning().linalg.least_shared_cycles ? Context{} : context;
  if (least == classical) {
    return classical_product(a, b, shared);
  }
  return least == by_digits ? digit_product(a, b, plan, shared)
                            : multimodular_product(a, b, context);
}

}  // namespace residua::detail
