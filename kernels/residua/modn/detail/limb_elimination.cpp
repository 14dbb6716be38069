#include "residua/modn/detail/limb_elimination.hpp"

#include <algorithm>
#include <utility>

#include "residua/modp/detail/blocked_elimination.hpp"

namespace residua::modn::detail {
namespace {

/// The greatest divisor of `number` that is coprime to `other`.
mpz_class coprime_part(mpz_class number, const mpz_class& other) {
  for (mpz_class common = gcd(number, other); common != 1; common = gcd(number, common * common)) {
    number /= common;
  }
  return number;
}

/// Updates the row or column `to` with a multiple of `from`, of which there is only one.
void update_with_multiple(LimbProduct& product, const mpz_class& factor, LimbView from, LimbView to,
                          Update update) {
  LimbMatrix scalar(1, 1, to.col_stride());
  store_residue(factor, scalar.view().data(), to.col_stride());
  if (to.rows() == 1) {
    product.update(scalar.view(), from, to, update, {});
  } else {
    product.update(from, scalar.view(), to, update, {});
  }
}

void restore_rows(LimbProduct& product, const Elimination& elimination, LimbView x) {
  modp::detail::move_rows(x, elimination.pivots.cols);
  const auto row = [&](std::size_t i) { return x.block(i, 0, 1, x.cols()); };
  std::for_each(elimination.additions.rbegin(), elimination.additions.rend(),
                [&](const ColumnAddition& addition) {
                  update_with_multiple(product, addition.factor, row(addition.target),
                                       row(addition.source), Update::add);
                });
}

/// The arithmetic of BlockedElimination modulo any number. All work on rows is done by products.
class LimbArithmetic {
 public:
  using Word = mp_limb_t;
  using Element = mpz_class;
  using Pivots = modp::detail::Pivots<mpz_class>;

  static constexpr std::size_t base_rows = 1;

  static Elimination eliminate(LimbProduct& product, LimbView a, std::size_t searched_cols,
                               PivotColumns keep, const Context& context) {
    LimbArithmetic arithmetic(product, a, context.threads);
    Pivots pivots =
        modp::detail::BlockedElimination(arithmetic, a, searched_cols, keep, context).run();
    return {std::move(pivots), std::move(arithmetic.additions_), arithmetic.lost_content_};
  }

  std::size_t words() const { return limbs_; }
  std::size_t block_rows() const { return block_rows_; }
  bool is_zero(const Word* entry) const {
    return std::all_of(entry, entry + limbs_, [](Word limb) { return limb == 0; });
  }
  mpz_class negate(const mpz_class& a) const { return (modulus_ - a) % modulus_; }

  void subtract_product(LimbView a, LimbView b, LimbView c) {
    product_.update(a, b, c, Update::subtract, {threads_});
  }

  /// Let c be the greatest divisor of n that is coprime to the pivot a. Then a prime of n divides
  /// a + c b only if it divides both a and b. So adding other columns rids the pivot of each prime
  /// that does not divide the whole row, and n is never factored.
  void make_unit(LimbView a, std::size_t row, Pivots& pivots) {
    const std::size_t front = pivots.rank;
    const auto entry = [&](std::size_t j) { return load_residue(&a(row, j), limbs_); };
    if (finds_inverse(entry(front))) {
      return;
    }
    remove_content(a.block(row, front, 1, pivots.cols.size() - front), pivots.determinant);
    const auto column = [&](std::size_t j) { return a.block(0, j, a.rows(), 1); };
    mpz_class common = gcd(entry(front), modulus_);
    for (std::size_t j = front + 1; common != 1; ++j) {
      if (coprime_part(common, entry(j)) != 1) {
        mpz_class factor = coprime_part(modulus_, common);
        update_with_multiple(product_, factor, column(j), column(front), Update::add);
        additions_.push_back({pivots.cols[j], pivots.cols[front], std::move(factor)});
        common = gcd(entry(front), modulus_);
      }
    }
    finds_inverse(entry(front));
  }

  /// Requires a single row, whose pivot has been through make_unit.
  void take_pivot(LimbView rows, std::size_t /*row*/, std::size_t col, mpz_class& determinant) {
    determinant = determinant * load_residue(&rows(0, col), limbs_) % modulus_;
    store_residue(1, &rows(0, col), limbs_);
    update_with_multiple(product_, inverse_, LimbMatrix(rows).view(), rows, Update::assign);
  }

  bool divide_by_block(LimbView block, LimbView rows, mpz_class& determinant) {
    if (block.rows() < least_block_rows) {
      return false;
    }
    LimbMatrix inverse(block);
    const Elimination found =
        eliminate(product_, inverse.view(), block.cols(), PivotColumns::inverse, {threads_});
    if (!found.is_invertible()) {
      return false;
    }
    restore_rows(product_, found, inverse.view());
    determinant = determinant * found.determinant() % modulus_;
    product_.update(inverse.view(), LimbMatrix(rows).view(), rows, Update::assign, {threads_});
    copy_residues(inverse.view(), block);
    return true;
  }

 private:
  /// Each halving converts all entries to primes and back. Inverting a block first spares the long
  /// rows most of those steps, for a few more products. Measured by configs/peers/modn.yaml.
  static constexpr std::size_t least_block_rows = 4;
  static constexpr std::size_t most_block_rows = 64;
  static constexpr std::size_t least_blocks_in_row = 4;

  LimbArithmetic(LimbProduct& product, LimbView a, int threads)
      : product_(product),
        modulus_(product.modulus()),
        limbs_(a.col_stride()),
        block_rows_(
            product.is_on_words() ? 0 : std::min(most_block_rows, a.cols() / least_blocks_in_row)),
        threads_(threads) {}

  bool finds_inverse(const mpz_class& pivot) {
    return mpz_invert(inverse_.get_mpz_t(), pivot.get_mpz_t(), modulus_.get_mpz_t()) != 0;
  }

  /// If a prime of n divides the whole row, moves the GCD of the entries, as integers, from the row
  /// to the determinant.
  void remove_content(LimbView row, mpz_class& determinant) {
    mpz_class content = 0;
    for (std::size_t j = 0; j < row.cols() && content != 1; ++j) {
      content = gcd(content, load_residue(&row(0, j), limbs_));
    }
    if (gcd(content, modulus_) == 1) {
      return;
    }
    for (std::size_t j = 0; j < row.cols(); ++j) {
      store_residue(load_residue(&row(0, j), limbs_) / content, &row(0, j), limbs_);
    }
    determinant = determinant * content % modulus_;
    lost_content_ = true;
  }

  LimbProduct& product_;
  const mpz_class& modulus_;
  std::size_t limbs_;
  std::size_t block_rows_;
  int threads_;
  /// That of the next pivot.
  mpz_class inverse_;
  std::vector<ColumnAddition> additions_;
  bool lost_content_ = false;
};

}  // namespace

Elimination eliminate(const ResidueRing& ring, LimbView a, std::size_t searched_cols,
                      PivotColumns keep, const Context& context) {
  const mpz_class& modulus = ring.modulus();
  if (ring.is_field() && modulus.fits_slong_p()) {
    const multimod::Field field(modulus.get_ui(), modp::detail::KnownPrime{});
    auto found = modp::detail::gauss_jordan(field, a, searched_cols, keep, context);
    return {{found.rank, std::move(found.rows), std::move(found.cols), found.determinant}, {}};
  }
  LimbProduct product(modulus, std::min(a.rows(), searched_cols));
  return LimbArithmetic::eliminate(product, a, searched_cols, keep, context);
}

void restore_unknowns(const ResidueRing& ring, const Elimination& elimination, LimbView x) {
  LimbProduct product(ring.modulus(), 1);
  restore_rows(product, elimination, x);
}

}  // namespace residua::modn::detail
