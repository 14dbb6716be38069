#include "residua/modp/detail/gauss_jordan.hpp"

#include "residua/modp/detail/block_inverse.hpp"
#include "residua/modp/detail/blocked_elimination.hpp"
#include "residua/modp/detail/kernels.hpp"
#include "residua/modp/detail/narrow_word.hpp"

namespace residua::modp::detail {
namespace {

/// The arithmetic of BlockedElimination for residues of one word.
template <class Residue>
class WordArithmetic {
 public:
  using Word = Residue;
  using Element = Residue;
  using View = MatrixView<Word>;

  static constexpr std::size_t base_rows = max_block_size;

  WordArithmetic(const PrimeField<Word>& field, int threads)
      : field_(field), kernels_(residue_kernels(field)), threads_(threads) {}

  static std::size_t words() { return 1; }
  static std::size_t block_rows() { return max_block_size; }
  static bool is_zero(const Word* entry) { return *entry == 0; }
  Word negate(Word a) const { return field_.negate(a); }

  void subtract_product(View a, View b, View c) const {
    update_with_product(field_, a, b, c, Update::subtract, threads_);
  }

  /// Modulo a prime, every residue but 0 is a unit.
  static void make_unit(View /*a*/, std::size_t /*row*/, Pivots<Word>& /*pivots*/) {}

  void take_pivot(View rows, std::size_t row, std::size_t col, Word& determinant) const {
    const Word pivot = std::exchange(rows(row, col), 1);
    determinant = field_.multiply(determinant, pivot);
    Word* const pivot_row = &rows(row, 0);
    kernels_.scale(field_.constants(), field_.inverse(pivot), pivot_row, pivot_row, rows.cols());
    for (std::size_t i = 0; i < rows.rows(); ++i) {
      if (i != row && rows(i, col) != 0) {
        const Word factor = std::exchange(rows(i, col), 0);
        Word* const target = &rows(i, 0);
        kernels_.subtract_multiple(field_.constants(), factor, pivot_row, target, target,
                                   rows.cols());
      }
    }
  }

  bool divide_by_block(View block, View rows, Word& determinant) const {
    Word entries[max_block_size * max_block_size];
    const View inverse(entries, block.rows(), block.rows(), block.rows());
    const Word factor = invert_block<Word>(field_, block, inverse);
    if (factor == 0) {
      return false;
    }
    determinant = field_.multiply(determinant, factor);
    update_with_product(field_, inverse, rows, rows, Update::assign);
    residua::detail::copy_entries<Word>(inverse, block);
    return true;
  }

 private:
  const PrimeField<Word>& field_;
  const simd::ResidueKernels<Word>& kernels_;
  int threads_;
};

}  // namespace

template <class Word>
Pivots<Word> gauss_jordan(const PrimeField<Word>& field, MatrixOut<Word> a,
                          std::size_t searched_cols, PivotColumns keep, const Context& context) {
  Pivots<Word> pivots;
  const auto in_narrow_words = [&]<class Narrow>(const PrimeField<Narrow>& narrow) {
    Matrix<Narrow> copy = narrowed<Narrow, Word>(a);
    Pivots<Narrow> found = gauss_jordan(narrow, copy, searched_cols, keep, context);
    convert_words<Narrow, Word>(copy, a);
    pivots = {found.rank, std::move(found.rows), std::move(found.cols), found.determinant};
  };
  if (with_narrower_field(field, std::min(a.rows(), searched_cols), in_narrow_words)) {
    return pivots;
  }
  WordArithmetic<Word> arithmetic(field, context.threads);
  return BlockedElimination(arithmetic, a, searched_cols, keep, context).run();
}

template <class Word>
using Elimination = Pivots<Word>(const PrimeField<Word>&, MatrixOut<Word>, std::size_t,
                                 PivotColumns, const Context&);
template Elimination<std::uint8_t> gauss_jordan;
template Elimination<std::uint16_t> gauss_jordan;
template Elimination<std::uint32_t> gauss_jordan;
template Elimination<std::uint64_t> gauss_jordan;

}  // namespace residua::modp::detail
