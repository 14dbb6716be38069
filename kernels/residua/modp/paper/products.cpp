#include "residua/modp/paper/products.hpp"

#include <limits>
#include <type_traits>

#include "residua/core/detail/shapes.hpp"
#include "residua/modp/detail/strassen.hpp"
#include "residua/modp/paper/reductions.hpp"

namespace residua::modp::paper {
namespace {

using residua::detail::shape;

/// Sums and classical products, one residue at a time.
template <class Word>
class ScalarRing {
 public:
  using In = MatrixView<const Word>;
  using Out = MatrixView<Word>;

  /// The paper gives no threshold. configs/papers/modp-blas/ex3.yaml shows the gain from this one.
  static constexpr std::size_t strassen_size = 64;

  explicit ScalarRing(const PrimeField<Word>& field)
      : field_(field),
        reduce_(field),
        threshold_(std::numeric_limits<Sum>::max() -
                   Sum(field.modulus() - 1) * Sum(field.modulus() - 1)) {}

  Word dot(VectorView<const Word> x, VectorView<const Word> y, Word start) const {
    Sum sum = start;
    for (std::size_t i = 0; i < x.size(); ++i) {
      sum += Sum{x[i]} * y[i];
      if (sum >= threshold_) {
        sum = reduce_(sum);
      }
    }
    return reduce_(sum);
  }

  void add(In x, In y, Out out) const {
    combine(x, y, out, [field = field_](Word a, Word b) { return field.add(a, b); });
  }
  void subtract(In x, In y, Out out) const {
    combine(x, y, out, [field = field_](Word a, Word b) { return field.subtract(a, b); });
  }
  void multiply(In a, In b, Out c) const { product(a, b, c, false); }
  void multiply_add(In a, In b, Out c) const { product(a, b, c, true); }

 private:
  /// The paper's widths: 64 bits for 32-bit residues, and 32 bits for the others.
  using Sum = std::conditional_t<sizeof(Word) == 4, std::uint64_t, std::uint32_t>;

  template <class Operation>
  static void combine(In x, In y, Out out, Operation operation) {
    for (std::size_t i = 0; i < out.rows(); ++i) {
      for (std::size_t j = 0; j < out.cols(); ++j) {
        out(i, j) = operation(x(i, j), y(i, j));
      }
    }
  }

  void product(In a, In b, Out c, bool adds) const {
    // Walking down the columns of b in place would miss the cache at every term.
    const Matrix<Word> columns(b.transposed());
    for (std::size_t i = 0; i < c.rows(); ++i) {
      for (std::size_t j = 0; j < c.cols(); ++j) {
        c(i, j) = dot(a.row(i), columns.view().row(j), adds ? c(i, j) : 0);
      }
    }
  }

  PrimeField<Word> field_;
  ReciprocalReducer<Word, Sum> reduce_;
  Sum threshold_;
};

}  // namespace

template <class Word>
Word delayed_dot(const PrimeField<Word>& field, VectorIn<Word> x, VectorIn<Word> y) {
  residua::detail::require_same_shape({1, x.size()}, {1, y.size()}, "dot");
  return ScalarRing<Word>(field).dot(x, y, 0);
}

template <class Word>
Matrix<Word> inner_product_multiply(const PrimeField<Word>& field, MatrixIn<Word> a,
                                    MatrixIn<Word> b) {
  residua::detail::require_product(shape(a), shape(b));
  Matrix<Word> c(a.rows(), b.cols());
  ScalarRing<Word>(field).multiply(a, b, c);
  return c;
}

template <class Word>
Matrix<Word> strassen_winograd_multiply(const PrimeField<Word>& field, MatrixIn<Word> a,
                                        MatrixIn<Word> b) {
  residua::detail::require_product(shape(a), shape(b));
  Matrix<Word> c(a.rows(), b.cols());
  detail::strassen_winograd<Word>(ScalarRing<Word>(field), a, b, c);
  return c;
}

template <class Word>
using Dot = Word(const PrimeField<Word>&, VectorIn<Word>, VectorIn<Word>);
template Dot<std::uint8_t> delayed_dot;
template Dot<std::uint16_t> delayed_dot;
template Dot<std::uint32_t> delayed_dot;

template <class Word>
using Product = Matrix<Word>(const PrimeField<Word>&, MatrixIn<Word>, MatrixIn<Word>);
template Product<std::uint8_t> inner_product_multiply;
template Product<std::uint16_t> inner_product_multiply;
template Product<std::uint32_t> inner_product_multiply;
template Product<std::uint8_t> strassen_winograd_multiply;
template Product<std::uint16_t> strassen_winograd_multiply;
template Product<std::uint32_t> strassen_winograd_multiply;

}  // namespace residua::modp::paper
