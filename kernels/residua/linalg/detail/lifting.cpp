#include "residua/linalg/detail/lifting.hpp"

#include <algorithm>
#include <bit>
#include <vector>

#include "residua/core/detail/observe.hpp"
#include "residua/core/detail/parallel.hpp"
#include "residua/linalg/detail/product.hpp"
#include "residua/linalg/detail/submatrix.hpp"
#include "residua/modp/blas.hpp"
#include "residua/modp/detail/gauss_jordan.hpp"
#include "residua/multimod/bounds.hpp"
#include "residua/multimod/rational.hpp"
#include "residua/multimod/reduce.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::detail {
namespace {

using multimod::Field;
using multimod::Fraction;
using Words = Matrix<std::uint64_t>;

/// A residual is below order + 1 times the largest entry, and must fit a signed residue.
constexpr std::size_t residual_bits = simd::tuned_prime_bits - 2;

/// The given columns of the first `order` rows, modulo a prime.
Words residues(const IntegerMatrix& system, std::size_t order, std::size_t first_col,
               std::size_t cols, const Field& field) {
  Words result(order, cols);
  for (std::size_t i = 0; i < order; ++i) {
    multimod::reduce({&system(i, first_col), cols}, {&field, 1},
                     result.view().block(i, 0, 1, cols));
  }
  return result;
}

/// The solution for the first `order` rows, S X = B, digit by digit in the radix p. The residual
/// (B - S X) / p^steps is short, so it is kept modulo a second prime.
class Lifter {
 public:
  Lifter(const IntegerMatrix& system, std::size_t order, const Context& context)
      : second_(multimod::prime(0)),
        matrix_(residues(system, order, 0, order, second_)),
        residual_(residues(system, order, order, system.cols() - order, second_)),
        threads_(context.threads) {
    for (std::size_t index = 1; field_ == nullptr; ++index) {
      const Field& field = multimod::prime(index);
      inverse_ = residues(system, order, 0, order, field);
      if (modp::detail::invert_in_place(field, inverse_.view(), threads_) == order) {
        field_ = &field;
      }
    }
    unshift_ = second_.inverse(field_->modulus());
  }

  std::size_t steps() const { return digits_.size(); }

  void step() {
    const std::uint64_t p = field_->modulus();
    const std::uint64_t q = second_.modulus();
    Words work = residual_;
    for (std::uint64_t& value : work) {
      value = value > q / 2 ? value - q + p : value;
    }
    Words& digit = digits_.emplace_back(work.rows(), work.cols());
    multiply(*field_, inverse_, work, digit);
    multiply(second_, matrix_, digit, work);
    modp::subtract(second_, residual_.view(), work.view(), residual_.view());
    modp::scale(second_, unshift_, residual_.view(), residual_.view());
  }

  /// The fraction that the digits so far suggest.
  std::optional<Fraction> guess(std::size_t numerator_bits) const {
    mpz_class modulus;
    mpz_ui_pow_ui(modulus.get_mpz_t(), field_->modulus(), steps());
    Fraction x{IntegerMatrix(residual_.rows(), residual_.cols())};
    const std::span values(x.numerators.data(), x.numerators.size());
    // The first entry alone usually shows that it is too early.
    values[0] = entry(0);
    if (!multimod::guess_fractions(values.first(1), modulus, x.denominator, numerator_bits)) {
      return std::nullopt;
    }
    parallel_for(threads_, values.size(), [&](std::size_t index) { values[index] = entry(index); });
    if (!multimod::guess_fractions(values, modulus, x.denominator, numerator_bits)) {
      return std::nullopt;
    }
    return x;
  }

 private:
  static void multiply(const Field& field, const Words& a, const Words& b, Words& out) {
    for (std::size_t j = 0; j < b.cols(); ++j) {
      modp::multiply(field, a.view(), b.view().col(j), out.view().col(j));
    }
  }

  mpz_class entry(std::size_t index) const {
    mpz_class value;
    for (std::size_t step = steps(); step-- > 0;) {
      value *= field_->modulus();
      value += digits_[step].data()[index];
    }
    return value;
  }

  /// The largest prime, so that digits are residues modulo it too.
  const Field& second_;
  const Field* field_ = nullptr;
  Words matrix_;
  Words residual_;
  Words inverse_;
  std::uint64_t unshift_ = 0;
  std::vector<Words> digits_;
  int threads_;
};

/// The first row that x does not satisfy, or the number of rows.
std::size_t first_wrong_row(const IntegerMatrix& system, const Fraction& x,
                            const Context& context) {
  const std::size_t order = x.numerators.rows();
  IntegerMatrix extended = place_rows(x.numerators, first_indices(order), system.cols());
  for (std::size_t j = 0; j < extended.cols(); ++j) {
    extended(order + j, j) = -x.denominator;
  }
  const IntegerMatrix errors = integer_product(system, extended, context);
  const auto wrong = std::find_if(errors.begin(), errors.end(), [](auto& e) { return e != 0; });
  return (wrong - errors.begin()) / errors.cols();
}

}  // namespace

bool lifting_wins(const IntegerMatrix& system, std::size_t order) {
  const std::size_t sides = std::max<std::size_t>(system.cols() - order, 1);
  return order >= simd::tuning().linalg.least_lifted_order +
                      (sides - 1) * simd::tuning().linalg.order_per_side &&
         multimod::max_bits(system) + std::bit_width(order + 1) <= residual_bits;
}

std::optional<Fraction> solve_by_lifting(const IntegerMatrix& system, std::size_t order,
                                         double bound_bits, const Context& context) {
  const std::size_t enough =
      multimod::primes_for_bits(2 * bound_bits + multimod::fraction_margin_bits);
  Lifter lifter(system, order, context);
  // Short solutions are found early, so guesses are made along the way, until one is verified.
  while (true) {
    const std::size_t further = lifter.steps() + lifter.steps() / 8 + 2;
    const std::size_t stop = lifter.steps() < enough ? std::min(further, enough) : further;
    while (lifter.steps() < stop) {
      lifter.step();
      report_progress(context, "lifting", lifter.steps(), std::max(enough, stop));
    }
    std::optional<Fraction> x = lifter.guess(static_cast<std::size_t>(bound_bits) + 1);
    const std::size_t wrong = x ? first_wrong_row(system, *x, context) : 0;
    if (wrong == system.rows()) {
      multimod::normalise(*x, x->denominator, context);
      return x;
    }
    if (wrong >= order) {
      return std::nullopt;
    }
  }
}

}  // namespace residua::detail
