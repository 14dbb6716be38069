#include <cmath>
#include <optional>
#include <random>

#include "residua/linalg/detail/batch_elimination.hpp"
#include "residua/linalg/detail/lifting.hpp"
#include "residua/linalg/detail/methods.hpp"
#include "residua/multimod/bounds.hpp"
#include "residua/multimod/crt.hpp"
#include "residua/multimod/reduce.hpp"

// Both operations try the columns as they are. Only if a leading minor is 0 for a whole batch of
// primes do they look for a better order, and from then on such primes are merely passed over.
namespace residua::detail::multimodular {
namespace {

using multimod::Batch;
using multimod::Lanes;
using multimod::LaneView;

enum class Order { unchecked, valid };

/// An order of the columns in which no leading minor is 0. Throws SingularMatrix.
Indices valid_order(const IntegerMatrix& a, const Context& context) {
  Profile profile = guess_profile(a, 0, context);
  if (profile.rank < a.rows()) {
    const std::size_t rank = relations(a, a.cols(), context).pivot_cols.size();
    if (rank < a.rows()) {
      throw SingularMatrix(a.rows(), rank);
    }
  }
  for (std::size_t attempt = 1; profile.rank < a.rows(); ++attempt) {
    profile = guess_profile(a, attempt, context);
  }
  return profile.cols;
}

int permutation_sign(Indices order) {
  int sign = 1;
  for (std::size_t i = 0; i < order.size(); ++i) {
    while (order[i] != i) {
      std::swap(order[i], order[order[i]]);
      sign = -sign;
    }
  }
  return sign;
}

/// The adjugate over the determinant; or, if it is shorter, any N / d with a N = d I.
std::optional<Fraction> try_inverse(const IntegerMatrix& a, Order order, const Context& context) {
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
  return multimod::recover({.rows = n,
                            .cols = n,
                            .bound_bits = multimod::minor_bits(a, n),
                            .products = static_cast<double>(n * n) * static_cast<double>(n),
                            .workspace = n * n / 3,
                            .image = std::ref(image),
                            .takes_bundles = true},
                           std::ref(residual_bits), context);
}

/// The denominator of the solution of a random system: a divisor of the determinant, and usually
/// nearly all of it (Abbott, Bronstein and Mulders, 1999). Requires columns in a valid order.
mpz_class large_divisor(const IntegerMatrix& a, const Context& context) {
  constexpr unsigned range = 1000;
  std::minstd_rand random(1);
  IntegerMatrix side(a.rows(), 1);
  for (mpz_class& entry : side) {
    entry = random() % range;
  }
  const IntegerMatrix system = side_by_side(a, side);
  return solve_by_lifting(system, a.rows(), multimod::minor_bits(system, a.rows()), context)
      ->denominator;
}

/// Only the quotient by a known `divisor` takes primes.
std::optional<mpz_class> try_determinant(const IntegerMatrix& a, Order order,
                                         const mpz_class& divisor, const Context& context) {
  const std::size_t n = a.rows();
  const multimod::Digits digits(a);
  const auto image = [&](const Batch& batch, LaneView /*empty*/, Lanes& determinant) {
    const multimod::LaneMatrix work = batch.matrix(n, n);
    batch.reduce(digits, work.view);
    for (std::size_t lane = 0; divisor != 1 && lane < batch.width(); ++lane) {
      const std::uint64_t residue = multimod::reduce(divisor, batch.field(lane));
      determinant[lane] = residue == 0 ? 0 : batch.field(lane).inverse(residue);
    }
    solve_negated(batch, work.view, n, determinant);
    return order == Order::valid || batch.any(determinant);
  };
  const multimod::Problem problem = {
      .rows = 0,
      .cols = 0,
      .bound_bits =
          multimod::minor_bits(a, n) - static_cast<double>(multimod::bit_length(divisor) - 1),
      .products = static_cast<double>(n * n) * static_cast<double>(n) / 3,
      .workspace = n * n,
      .image = std::ref(image)};
  multimod::Images images = images_of(problem, context);
  if (!images.extend(images.needed())) {
    return std::nullopt;
  }
  mpz_class value;
  multimod::reconstruct(images.fields(), {images.denominators().data(), images.needed(), 1, 1},
                        {&value, 1});
  return value * divisor;
}

}  // namespace

Fraction inverse(const IntegerMatrix& a, const Context& context) {
  if (std::optional<Fraction> answer = try_inverse(a, Order::unchecked, context)) {
    return std::move(*answer);
  }
  const Indices cols = valid_order(a, context);
  Fraction answer =
      *try_inverse(submatrix(a, first_indices(a.rows()), cols), Order::valid, context);
  answer.numerators = place_rows(std::move(answer.numerators), cols, a.rows());
  return answer;
}

mpz_class determinant(const IntegerMatrix& a, const Context& context) {
  const bool lifts = lifting_wins(a, a.rows());
  if (!lifts) {
    if (std::optional<mpz_class> value = try_determinant(a, Order::unchecked, 1, context)) {
      return std::move(*value);
    }
  }
  try {
    const Indices cols = valid_order(a, context);
    const IntegerMatrix ordered = submatrix(a, first_indices(a.rows()), cols);
    const mpz_class divisor = lifts ? large_divisor(ordered, context) : 1;
    return permutation_sign(cols) * *try_determinant(ordered, Order::valid, divisor, context);
  } catch (const SingularMatrix&) {
    return 0;
  }
}

}  // namespace residua::detail::multimodular
