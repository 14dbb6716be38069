#include "residua/linalg/detail/lifting.hpp"

#include <algorithm>
#include <bit>

#include "residua/linalg/detail/border.hpp"
#include "residua/linalg/detail/dixon/system.hpp"
#include "residua/linalg/detail/methods.hpp"
#include "residua/multimod/bounds.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::detail {
namespace {

/// The overflow bound of dixon::Lifter, and that of the micro-kernel on the columns.
bool lifting_fits(std::size_t order, std::size_t bits) {
  return order < (std::size_t{1} << 21) &&
         order * dixon::digits_for_bits(bits) < (std::size_t{1} << 24);
}

/// Lifting stores and multiplies all entries at the length of the longest.
bool has_even_lengths(const IntegerMatrix& a, std::size_t bits) {
  if (bits <= GMP_NUMB_BITS) {
    return true;
  }
  std::size_t limbs = 0;
  for (const mpz_class& entry : a) {
    limbs += mpz_size(entry.get_mpz_t());
  }
  return a.size() * (bits / GMP_NUMB_BITS) <= 2 * limbs;
}

/// For each bit of the answer, primes eliminate, which is order / 3 + sides products of a matrix
/// and a vector. Lifting multiplies by each plane and by the inverse, for each side and once more.
/// The inverse meets only `pivot_share` of the rows.
bool lifting_is_cheaper(std::size_t order, std::size_t sides, std::size_t bits,
                        double pivot_share = 1) {
  const auto& tuning = simd::tuning().linalg;
  const double products = static_cast<double>(sides + 1) *
                          (static_cast<double>(dixon::digits_for_bits(bits)) + pivot_share);
  return order > 0 && lifting_fits(order, bits) &&
         static_cast<double>(order + 3 * sides) >=
             static_cast<double>(tuning.least_lifted_order) + tuning.order_per_product * products;
}

}  // namespace

bool lifting_wins(const IntegerMatrix& system, std::size_t order, std::size_t bits) {
  const std::size_t sides = std::max<std::size_t>(system.cols() - order, 1);
  const double pivot_share = static_cast<double>(order) / std::max<double>(system.rows(), 1);
  return lifting_is_cheaper(order, sides, bits, pivot_share) && has_even_lengths(system, bits);
}

bool lifting_wins_determinant(const IntegerMatrix& a, std::size_t bits) {
  const double order =
      static_cast<double>(a.rows()) / simd::tuning().linalg.determinant_order_ratio;
  return lifting_is_cheaper(static_cast<std::size_t>(order), 1, bits) &&
         lifting_wins(a, a.rows(), bits);
}

std::optional<Fraction> lift_square_system(const IntegerMatrix& a, const IntegerMatrix& b,
                                           const Context& context) {
  const std::size_t bits = multimod::max_bits(a);
  // B is cheap while it is much shorter than the denominator, which has about this many bits.
  const std::size_t minor_bits = a.cols() * (bits + std::bit_width(a.cols()) / 2);
  if (b.cols() == 0 || !lifting_is_cheaper(a.cols(), b.cols(), bits) ||
      !has_even_lengths(a, bits) || 4 * multimod::max_bits(b) > minor_bits) {
    return std::nullopt;
  }
  const dixon::System system(a, bits, a.cols(), dixon::short_field(0), context);
  if (system.profile().rank < a.cols() ||
      tries_border(Hybrid::if_faster, a.cols(), b.cols(), system.crude_minor_bits())) {
    return std::nullopt;
  }
  std::optional<Fraction> x = system.solve(b, system.crude_minor_bits());
  if (x) {
    x->numerators = place_rows(std::move(x->numerators), system.profile().cols, a.cols());
  }
  return x;
}

}  // namespace residua::detail
