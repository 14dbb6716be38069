#include <cmath>
#include <optional>

#include "residua/linalg/detail/batch_elimination.hpp"
#include "residua/linalg/detail/border.hpp"
#include "residua/linalg/detail/methods.hpp"
#include "residua/linalg/detail/volume_bound.hpp"
#include "residua/multimod/bounds.hpp"

// The inverse tries the columns as they are. Only if a leading minor is 0 for a whole batch of
// primes does it look for a better order, and from then on such primes are merely passed over.
namespace residua::detail::multimodular {
namespace {

using multimod::Batch;
using multimod::Lanes;
using multimod::LaneView;

enum class Order { unchecked, valid };

/// The adjugate over the determinant; or, if it is shorter, any N / d with a N = d I.
std::optional<Fraction> try_inverse(const IntegerMatrix& a, Order order, Hybrid hybrid,
                                    const Context& context) {
  const std::size_t n = a.rows();
  const multimod::Digits digits(a);
  const auto image = [&](const Batch& batch, LaneView out, Lanes& determinant) {
    batch.reduce(digits, out);
    invert_negated(batch, out, determinant);
    return order == Order::valid || batch.any(determinant);
  };
  const auto residual_bits = [&](double numerator_bits, double denominator_bits) {
    const double sum_bits = multimod::max_bits(a) + numerator_bits + std::log2(n);
    return std::max(sum_bits, denominator_bits) + 1;
  };
  const double bound_bits = tight_minor_bits(a);
  multimod::BorderSolver border;
  if (tries_border(hybrid, n, n, bound_bits)) {
    border = [&] {
      return solve_border({{}, a, {}}, equation_bits(multimod::max_bits(a), n), context);
    };
  }
  return multimod::recover({.rows = n,
                            .cols = n,
                            .bound_bits = bound_bits,
                            .products = static_cast<double>(n * n) * static_cast<double>(n),
                            .workspace = n * n / 3,
                            .image = std::ref(image),
                            .takes_bundles = true},
                           std::ref(residual_bits), context, border);
}

}  // namespace

Fraction inverse(const IntegerMatrix& a, const Context& context, Hybrid hybrid) {
  if (std::optional<Fraction> answer = try_inverse(a, Order::unchecked, hybrid, context)) {
    return std::move(*answer);
  }
  const Indices cols = valid_order(a, context);
  Fraction answer =
      *try_inverse(submatrix(a, first_indices(a.rows()), cols), Order::valid, hybrid, context);
  answer.numerators = place_rows(std::move(answer.numerators), cols, a.rows());
  return answer;
}

}  // namespace residua::detail::multimodular
