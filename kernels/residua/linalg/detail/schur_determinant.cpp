#include "residua/linalg/detail/schur_determinant.hpp"

#include <algorithm>
#include <utility>

#include "residua/linalg/detail/clearing.hpp"
#include "residua/linalg/detail/methods.hpp"
#include "residua/linalg/detail/product.hpp"
#include "residua/multimod/bounds.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::detail {
namespace {

constexpr std::size_t corner_size = 8;

/// The complement of the leading block of half the size, cleared. Nothing if the block is singular.
std::optional<Cleared> schur_complement(MatrixView<const mpz_class> a, const Context& context) {
  const std::size_t half = a.rows() / 2;
  const std::size_t rest = a.rows() - half;
  const Cleared top = clear_denominators(a.block(0, 0, half, a.cols()), 1);
  auto [pivot_cols, x] =
      choose_method(top.integers, half * rest).relations(top.integers, half, context);
  if (pivot_cols != first_indices(half)) {
    return std::nullopt;
  }
  const auto middle = top.col_factors.begin() + half;
  Factors reciprocals(middle, top.col_factors.end());
  for (mpq_class& factor : reciprocals) {
    factor = 1 / factor;
  }
  divide_rows(x, Factors(top.col_factors.begin(), middle), context);
  divide_cols(x, reciprocals, context);
  IntegerMatrix complement =
      integer_product(IntegerMatrix(a.block(half, 0, rest, half)), x.numerators, context);
  for (std::size_t i = 0; i < rest; ++i) {
    for (std::size_t j = 0; j < rest; ++j) {
      complement(i, j) = a(half + i, half + j) * x.denominator - complement(i, j);
    }
  }
  return clear_denominators(complement, x.denominator);
}

/// Whether the complement within a corner of the matrix stays short. Without cancellation it is
/// five times as long as the corner. Zeros would keep it short for another reason.
bool corner_cancels(const IntegerMatrix& a, std::size_t first) {
  const IntegerMatrix corner =
      clear_denominators(a.view().block(first, first, corner_size, corner_size), 1).integers;
  if (std::ranges::count(corner, 0) > 0) {
    return false;
  }
  const std::optional<Cleared> complement = schur_complement(corner, {});
  return complement && multimod::max_bits(complement->integers) < multimod::max_bits(corner);
}

}  // namespace

std::optional<mpz_class> schur_determinant(const IntegerMatrix& a, const Context& context) {
  // With entries shorter than the size, the numerators of a solution would outgrow them by far.
  if (a.rows() < simd::tuning().linalg.least_schur_size || multimod::max_bits(a) < a.rows() ||
      !corner_cancels(a, 0) || !corner_cancels(a, a.rows() - corner_size)) {
    return std::nullopt;
  }
  const std::optional<Cleared> complement = schur_complement(a, context);
  if (!complement || multimod::max_bits(complement->integers) > 4 * multimod::max_bits(a)) {
    return std::nullopt;
  }
  const std::size_t half = a.rows() / 2;
  const Cleared leading = clear_denominators(a.view().block(0, 0, half, half), 1);
  // Each partial product is an integer, so cancelling it takes one division.
  mpq_class value = restore_determinant(leading, integer_determinant(leading.integers, context));
  value.get_num() *= integer_determinant(complement->integers, context);
  return restore_determinant(*complement, value).get_num();
}

}  // namespace residua::detail
