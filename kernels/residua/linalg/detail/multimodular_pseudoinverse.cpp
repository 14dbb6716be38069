#include <algorithm>
#include <cmath>
#include <optional>

#include "residua/linalg/detail/batch_elimination.hpp"
#include "residua/linalg/detail/methods.hpp"
#include "residua/multimod/bounds.hpp"

// Let a = [C B] with C independent and B = C F. Then with H = C'C and U = I + F F', the
// pseudoinverse is [T; F'T] for T = (1/U) (1/H) C'. Its denominator det(H) det(U) is the sum of the
// squares of all minors of a of the order of its rank. H and U are positive definite, so their
// leading minors are not 0.
namespace residua::detail::multimodular {
namespace {

using multimod::Batch;
using multimod::LaneMatrix;
using multimod::Lanes;
using multimod::LaneView;

/// A bound on the sums of the squares of all minors of `order` rows, and of one row less: by
/// Hadamard for each choice of rows. By Cauchy and Schwarz it holds for the numerators too.
double squared_minor_bits(MatrixView<const mpz_class> a, std::size_t order) {
  double choices_bits = 1;
  for (std::size_t i = 0; i < order; ++i) {
    choices_bits += std::log2(static_cast<double>(a.rows() + 1 - i) / static_cast<double>(i + 1));
  }
  return 2 * multimod::sum_of_largest(multimod::row_norm_bits(a), order) + choices_bits;
}

/// Enough primes for the answer, and to prove that the minors of order rank + 1 are 0.
double bound_bits(const IntegerMatrix& a, std::size_t rank) {
  const double answer_bits =
      std::min(squared_minor_bits(a, rank), squared_minor_bits(a.view().transposed(), rank));
  return rank == a.cols() ? answer_bits : std::max(answer_bits, multimod::minor_bits(a, rank + 1));
}

/// Writes minus the pseudoinverse and destroys `a`. Returns false if B is no multiple of C.
bool pseudoinverse_image(const Batch& batch, LaneView a, std::size_t rank, LaneView out,
                         Lanes& denominator) {
  const std::size_t nullity = a.cols() - rank;
  const LaneView c = a.block(0, 0, a.rows(), rank);
  const LaneView b = a.block(0, rank, a.rows(), nullity);
  const LaneMatrix square = batch.matrix(rank, rank);
  batch.multiply(c.transposed(), c, square.view);
  invert_negated(batch, square.view, denominator);
  if (nullity == 0) {
    batch.multiply(square.view, c.transposed(), out);
    return true;
  }
  const LaneMatrix left_inverse = batch.matrix(rank, a.rows());
  const LaneMatrix f = batch.matrix(rank, nullity);
  batch.multiply(square.view, c.transposed(), left_inverse.view);
  batch.multiply(left_inverse.view, b, f.view);
  batch.multiply_add(c, f.view, b);
  if (!batch.is_zero(b, denominator)) {
    return false;
  }
  batch.negate(f.view);

  batch.assign_scalar(square.view, 1);
  batch.multiply_add(f.view, f.view.transposed(), square.view);
  invert_negated(batch, square.view, denominator);
  batch.negate(square.view);
  const LaneView top = out.block(0, 0, rank, a.rows());
  batch.multiply(square.view, left_inverse.view, top);
  batch.multiply(f.view.transposed(), top, out.block(rank, 0, nullity, a.rows()));
  return true;
}

/// Requires that the first `rank` columns are independent. Nothing if the rank is higher.
std::optional<Fraction> try_rank(const IntegerMatrix& a, std::size_t rank, const Context& context) {
  const multimod::Digits digits(a);
  const auto image = [&](const Batch& batch, LaneView out, Lanes& denominator) {
    const LaneMatrix residues = batch.matrix(a.rows(), a.cols());
    batch.reduce(digits, residues.view);
    return pseudoinverse_image(batch, residues.view, rank, out, denominator);
  };
  // For independent columns, a'a N = d a' defines N / d. Otherwise it takes all four of Penrose's
  // conditions, among them N a N = d N.
  const auto residual_bits = [&](double numerator_bits, double denominator_bits) {
    const auto entry_bits = static_cast<double>(multimod::max_bits(a));
    const double outer_bits = rank == a.cols() ? entry_bits : std::max(entry_bits, numerator_bits);
    return outer_bits + std::max(entry_bits + numerator_bits, denominator_bits) +
           std::log2(a.size() + 1);
  };
  return multimod::recover(
      {.rows = a.cols(),
       .cols = a.rows(),
       .bound_bits = bound_bits(a, rank),
       .products = 3 * static_cast<double>(a.size()) * static_cast<double>(rank),
       .workspace = a.size() + rank * (a.rows() + a.cols()),
       .image = std::ref(image)},
      std::ref(residual_bits), context);
}

}  // namespace

Fraction pseudoinverse(const IntegerMatrix& a, const Context& context) {
  for (std::size_t attempt = 0;; ++attempt) {
    const Profile profile = guess_profile(a, attempt, context);
    if (profile.rank == a.rows()) {
      return inverse(a, context);
    }
    if (profile.rank == a.cols() || std::is_sorted(profile.cols.begin(), profile.cols.end())) {
      if (std::optional<Fraction> answer = try_rank(a, profile.rank, context)) {
        return std::move(*answer);
      }
    } else if (std::optional<Fraction> answer = try_rank(
                   submatrix(a, first_indices(a.rows()), profile.cols), profile.rank, context)) {
      answer->numerators = place_rows(std::move(answer->numerators), profile.cols, a.cols());
      return std::move(*answer);
    }
  }
}

}  // namespace residua::detail::multimodular
