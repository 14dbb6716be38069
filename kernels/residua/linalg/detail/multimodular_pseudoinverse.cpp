#include <algorithm>
#include <atomic>
#include <cmath>
#include <optional>

#include "residua/linalg/detail/batch_elimination.hpp"
#include "residua/linalg/detail/border.hpp"
#include "residua/linalg/detail/methods.hpp"
#include "residua/linalg/detail/product.hpp"
#include "residua/linalg/detail/volume_bound.hpp"
#include "residua/multimod/bounds.hpp"
#include "residua/simd/active_tuning.hpp"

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

/// A bound on the denominator and the numerators, if this is the rank. The denominator is also the
/// product of the squares of the singular values that are not 0.
double answer_bits(const IntegerMatrix& a, std::size_t rank) {
  return std::min({squared_minor_bits(a, rank), squared_minor_bits(a.view().transposed(), rank),
                   2 * volume_bits(a, rank)});
}

/// The proof that the rank is no higher: B = C F modulo enough primes for the minors of one more
/// row to be 0. Later primes skip the check.
class RankProof {
 public:
  RankProof(const IntegerMatrix& a, std::size_t rank)
      : bits_(rank == a.cols() ? 0 : multimod::minor_bits(a, rank + 1)) {}

  double bits() const { return bits_; }

  /// Destroys `b`. Returns false if the rank is higher. Safe on several threads.
  bool check(const Batch& batch, LaneView c, LaneView negated_f, LaneView b, const Lanes& alive) {
    if (checked_primes_ >= multimod::primes_for_bits(bits_)) {
      return true;
    }
    batch.multiply_add(c, negated_f, b);
    if (!batch.is_zero(b, alive)) {
      return false;
    }
    checked_primes_ += batch.width() - std::count(alive.begin(), alive.begin() + batch.width(), 0);
    return true;
  }

 private:
  double bits_;
  std::atomic<std::size_t> checked_primes_ = 0;
};

/// Replaces x by (1/U) x, and multiplies `denominator` by det(U). With V = I + F'F, which has the
/// same determinant, 1/U = I - F (1/V) F' (Woodbury); the smaller of the two is inverted.
void divide_by_u(const Batch& batch, LaneView f, LaneView x, Lanes& denominator) {
  const bool by_v = f.cols() < f.rows();
  const LaneView short_side = by_v ? f.transposed() : f;
  const LaneMatrix square = batch.matrix(short_side.rows(), short_side.rows());
  batch.assign_scalar(square.view, 1);
  batch.multiply_add(short_side, short_side.transposed(), square.view);
  invert_negated(batch, square.view, denominator, Symmetry::symmetric);
  const LaneMatrix part = batch.matrix(short_side.rows(), x.cols());
  if (by_v) {
    const LaneMatrix scaled = batch.matrix(f.cols(), x.cols());
    batch.multiply(f.transposed(), x, part.view);
    batch.multiply(square.view, part.view, scaled.view);
    batch.multiply_add(f, scaled.view, x);
  } else {
    batch.multiply(square.view, x, part.view);
    batch.negate(part.view);
    batch.copy(part.view, x);
  }
}

/// Writes minus the pseudoinverse, and destroys `a` and `gram`, which is C'a. Returns false if B is
/// no multiple of C.
bool pseudoinverse_image(const Batch& batch, LaneView a, LaneView gram, LaneView out,
                         Lanes& denominator, RankProof& proof) {
  const std::size_t rank = gram.rows();
  const std::size_t nullity = a.cols() - rank;
  const LaneView c = a.block(0, 0, a.rows(), rank);
  const LaneView b = a.block(0, rank, a.rows(), nullity);
  const LaneView square = gram.block(0, 0, rank, rank);
  invert_negated(batch, square, denominator, Symmetry::symmetric);
  if (nullity == 0) {
    batch.multiply(square, c.transposed(), out);
    return true;
  }
  const LaneMatrix f = batch.matrix(rank, nullity);
  batch.multiply(square, gram.block(0, rank, rank, nullity), f.view);
  if (!proof.check(batch, c, f.view, b, denominator)) {
    return false;
  }
  batch.negate(f.view);
  divide_by_u(batch, f.view, square, denominator);
  const LaneView top = out.block(0, 0, rank, a.rows());
  batch.multiply(square, c.transposed(), top);
  batch.multiply(f.view.transposed(), top, out.block(rank, 0, nullity, a.rows()));
  return true;
}

/// C'a over Z, where reducing that for each of many primes costs less than multiplying again.
/// configs/peers/pseudoinverse-sweep.yaml has points on both sides.
std::optional<IntegerMatrix> shared_gram(const IntegerMatrix& a, std::size_t rank, double bound,
                                         const Context& context) {
  if (multimod::primes_for_bits(bound) < simd::tuning().linalg.least_gram_primes ||
      multimod::max_bits(a) > a.rows()) {
    return std::nullopt;
  }
  const IntegerMatrix rows =
      submatrix(a.view().transposed(), first_indices(rank), first_indices(a.rows()));
  return integer_product(rows, a, {context.threads});
}

/// Requires that the first columns are independent, as many as the rows that are given. Nothing if
/// the rank is higher.
std::optional<Fraction> try_rank(const IntegerMatrix& a,
                                 std::span<const std::size_t> independent_rows, Hybrid hybrid,
                                 const Context& context) {
  const std::size_t rank = independent_rows.size();
  RankProof proof(a, rank);
  const double bound = std::max(answer_bits(a, rank), proof.bits());
  const multimod::Digits digits(a);
  const std::optional<IntegerMatrix> exact_gram = shared_gram(a, rank, bound, context);
  const auto gram_digits = exact_gram ? std::optional(multimod::Digits(*exact_gram)) : std::nullopt;
  const auto image = [&](const Batch& batch, LaneView out, Lanes& denominator) {
    const LaneMatrix residues = batch.matrix(a.rows(), a.cols());
    const LaneMatrix gram = batch.matrix(rank, a.cols());
    batch.reduce(digits, residues.view);
    if (gram_digits) {
      batch.reduce(*gram_digits, gram.view);
    } else {
      batch.multiply(residues.view.block(0, 0, a.rows(), rank).transposed(), residues.view,
                     gram.view);
    }
    return pseudoinverse_image(batch, residues.view, gram.view, out, denominator, proof);
  };
  // For independent columns, a'a N = d a' defines N / d. Otherwise it takes all four of Penrose's
  // conditions, among them N a N = d N.
  const auto residual_bits = [&](double numerator_bits, double denominator_bits) {
    const auto entry_bits = static_cast<double>(multimod::max_bits(a));
    const double outer_bits = rank == a.cols() ? entry_bits : std::max(entry_bits, numerator_bits);
    return outer_bits + std::max(entry_bits + numerator_bits, denominator_bits) +
           std::log2(a.size() + 1);
  };
  multimod::BorderSolver border;
  // The kernel, which a lower rank needs for its proof, has about a quarter of the answer's bits.
  if (exact_gram && tries_border(hybrid, rank, a.rows(), rank == a.cols() ? bound : bound / 4)) {
    border = [&] { return pseudoinverse_border(a, *exact_gram, independent_rows, context); };
  }
  return multimod::recover(
      {.rows = a.cols(),
       .cols = a.rows(),
       .bound_bits = bound,
       .products = 2 * static_cast<double>(a.size()) * static_cast<double>(rank),
       .workspace = a.size() + 3 * rank * a.cols(),
       .image = std::ref(image),
       .takes_bundles = true},
      std::ref(residual_bits), context, border);
}

}  // namespace

Fraction pseudoinverse(const IntegerMatrix& a, const Context& context, Hybrid hybrid) {
  for (std::size_t attempt = 0;; ++attempt) {
    const Profile profile = guess_profile(a, attempt, context);
    if (profile.rank == a.rows()) {
      return inverse(a, context, hybrid);
    }
    const std::span rows(profile.rows.data(), profile.rank);
    if (profile.rank == a.cols() || std::is_sorted(profile.cols.begin(), profile.cols.end())) {
      if (std::optional<Fraction> answer = try_rank(a, rows, hybrid, context)) {
        return std::move(*answer);
      }
    } else if (std::optional<Fraction> answer = try_rank(
                   submatrix(a, first_indices(a.rows()), profile.cols), rows, hybrid, context)) {
      answer->numerators = place_rows(std::move(answer->numerators), profile.cols, a.cols());
      return std::move(*answer);
    }
  }
}

}  // namespace residua::detail::multimodular
