#include <algorithm>
#include <optional>
#include <random>

#include "residua/linalg/detail/batch_elimination.hpp"
#include "residua/linalg/detail/determinant_bound.hpp"
#include "residua/linalg/detail/dixon/system.hpp"
#include "residua/linalg/detail/lifting.hpp"
#include "residua/linalg/detail/methods.hpp"
#include "residua/multimod/bounds.hpp"
#include "residua/multimod/crt.hpp"
#include "residua/multimod/reduce.hpp"

// The denominator of the solution of a random system divides the determinant, and is usually nearly
// all of it (Abbott, Bronstein and Mulders, 1999). Only the quotient, the cofactor, takes primes.
namespace residua::detail::multimodular {
namespace {

/// Whether the leading minors are known not to be 0.
enum class Minors { unchecked, nonzero };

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

/// Nothing if an unchecked leading minor is 0 for a whole batch of primes.
std::optional<mpz_class> try_cofactor(const IntegerMatrix& a, Minors minors,
                                      const mpz_class& divisor, double cofactor_bits,
                                      const Context& context) {
  const std::size_t n = a.rows();
  const multimod::Digits digits(a);
  const auto image = [&](const multimod::Batch& batch, multimod::LaneView /*empty*/,
                         multimod::Lanes& determinant) {
    const multimod::LaneMatrix work = batch.matrix(n, n);
    batch.reduce(digits, work.view);
    for (std::size_t lane = 0; divisor != 1 && lane < batch.width(); ++lane) {
      const std::uint64_t residue = multimod::reduce(divisor, batch.field(lane));
      determinant[lane] = residue == 0 ? 0 : batch.field(lane).inverse(residue);
    }
    solve_negated(batch, work.view, n, determinant);
    return minors == Minors::nonzero || batch.any(determinant);
  };
  const multimod::Problem problem = {
      .rows = 0,
      .cols = 0,
      .bound_bits = cofactor_bits,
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
  return value;
}

double bits_of_cofactor(double bound_bits, const mpz_class& divisor) {
  return bound_bits - static_cast<double>(multimod::bit_length(divisor) - 1);
}

/// Tries the columns as they are, and only then looks for a better order.
mpz_class determinant_by_primes(const IntegerMatrix& a, const mpz_class& divisor, double bound_bits,
                                const Context& context) {
  const double bits = bits_of_cofactor(bound_bits, divisor);
  if (const auto cofactor = try_cofactor(a, Minors::unchecked, divisor, bits, context)) {
    return *cofactor * divisor;
  }
  try {
    const Indices cols = valid_order(a, context);
    const IntegerMatrix ordered = submatrix(a, first_indices(a.rows()), cols);
    return permutation_sign(cols) * divisor *
           *try_cofactor(ordered, Minors::nonzero, divisor, bits, context);
  } catch (const SingularMatrix&) {
    return 0;
  }
}

/// Whether one short prime settles the cofactor, sign included.
bool has_short_cofactor(double bound_bits, const mpz_class& divisor) {
  return bits_of_cofactor(bound_bits, divisor) + 1 < dixon::least_digit_bits;
}

/// Requires a short cofactor, and the determinant's `residue`, which is not 0.
mpz_class determinant_by_residue(const dixon::Field& field, std::uint16_t residue,
                                 const mpz_class& divisor) {
  const int prime = field.modulus();
  const auto divisor_residue = static_cast<std::uint16_t>(mpz_fdiv_ui(divisor.get_mpz_t(), prime));
  return divisor * dixon::balanced(field.multiply(residue, field.inverse(divisor_residue)), prime);
}

/// The lesser of two bounds. Hadamard's can win only by columns of very different lengths, so it is
/// left out where the cofactor is short already.
mpz_class determinant_by_bounds(const IntegerMatrix& a, const mpz_class& divisor, double bound_bits,
                                const Context& context) {
  if (multimod::primes_for_bits(bits_of_cofactor(bound_bits, divisor)) > 1) {
    bound_bits = std::min(bound_bits, multimod::minor_bits(a, a.rows()));
  }
  return determinant_by_primes(a, divisor, bound_bits, context);
}

IntegerMatrix random_side(std::size_t rows) {
  constexpr unsigned range = 1000;
  std::minstd_rand random(1);
  IntegerMatrix side(rows, 1);
  for (mpz_class& entry : side) {
    entry = random() % range;
  }
  return side;
}

/// Nothing if the prime is unlucky.
std::optional<mpz_class> determinant_by_lifting(const IntegerMatrix& a, std::size_t bits,
                                                const dixon::Field& field, const Context& context) {
  const dixon::System system(a, bits, a.cols(), field, context);
  const Profile& profile = system.profile();
  if (profile.rank < a.rows()) {
    // One dependent column proves the matrix singular.
    const bool singular = profile.rank > 0 &&
                          system.solve({&profile.cols[profile.rank], 1}, system.crude_minor_bits());
    return singular ? std::optional<mpz_class>(0) : std::nullopt;
  }
  const double bound_bits = determinant_bits(a, context.threads);
  const mpz_class divisor = system.solve(random_side(a.rows()), bound_bits + 8)->denominator;
  return has_short_cofactor(bound_bits, divisor)
             ? determinant_by_residue(field, system.determinant(), divisor)
             : determinant_by_bounds(a, divisor, bound_bits, context);
}

}  // namespace

mpz_class determinant(const IntegerMatrix& a, const Context& context) {
  const std::size_t bits = multimod::max_bits(a);
  const bool lifts = lifting_wins_determinant(a, bits);
  for (std::size_t k = 0; lifts && k < dixon::short_primes.size(); ++k) {
    if (auto value = determinant_by_lifting(a, bits, dixon::short_field(k), context)) {
      return std::move(*value);
    }
  }
  return determinant_by_primes(a, 1, multimod::minor_bits(a, a.rows()), context);
}

}  // namespace residua::detail::multimodular
