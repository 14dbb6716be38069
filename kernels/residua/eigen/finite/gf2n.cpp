#include <algorithm>
#include <cstdint>

#include "residua/eigen/finite/chooser.hpp"
#include "residua/eigen/finite_field.hpp"
#include "residua/gf2n/blas.hpp"
#include "residua/gf2n/elimination.hpp"

namespace residua::gf2n {
namespace {

namespace finite = residua::detail::finite;

template <class Word>
class BinaryAlgebra final : public finite::Algebra<Word> {
 public:
  using In = MatrixView<const Word>;
  using Out = MatrixView<Word>;

  BinaryAlgebra(const BinaryField<Word>& field, int threads) : field_(field), threads_(threads) {}

  std::uint32_t largest_sample() const override {
    return static_cast<std::uint32_t>(detail::element_mask(field_.bits()));
  }
  std::size_t least_krylov_size() const override { return 64; }

  Word negate(const Word& a) const override { return a; }
  Word subtract(const Word& a, const Word& b) const override { return field_.subtract(a, b); }
  Word inverse(const Word& a) const override { return field_.inverse(a); }

  void axpy(const Word& a, const Word* x, Word* y, std::size_t size) const override {
    if (a == 0) {
      return;
    }
    if (size >= least_packed_terms) {
      return gf2n::axpy(field_, a, {x, size}, {y, size}, {y, size});
    }
    for (std::size_t j = 0; j < size; ++j) {
      y[j] = field_.add(y[j], field_.multiply(a, x[j]));
    }
  }

  void multiply_add(In a, In b, Out c) const override {
    if (!a.empty() && !b.empty()) {
      gf2n::multiply_add(field_, a, b, c, {threads_});
    }
  }
  void multiply_subtract(In a, In b, Out c) const override { multiply_add(a, b, c); }

  Matrix<Word> echelon_form(In a) const override {
    return reduced_echelon_form(field_, a, {threads_});
  }

 private:
  /// Fewer products than this do not repay the packing of their factors.
  static constexpr std::size_t least_packed_terms = 16;

  const BinaryField<Word>& field_;
  int threads_;
};

}  // namespace

template <class Word>
Polynomial<Word> characteristic_polynomial(const BinaryField<Word>& field, MatrixIn<Word> a,
                                           const Context& context) {
  return finite::polynomial_of(finite::Wanted::characteristic,
                               BinaryAlgebra(field, context.threads), a, context);
}

template <class Word>
Polynomial<Word> minimal_polynomial(const BinaryField<Word>& field, MatrixIn<Word> a,
                                    const Context& context) {
  return finite::polynomial_of(finite::Wanted::minimal, BinaryAlgebra(field, context.threads), a,
                               context);
}

template <class Word>
using PolynomialOfMatrix = Polynomial<Word>(const BinaryField<Word>&, MatrixIn<Word>,
                                            const Context&);
template PolynomialOfMatrix<std::uint8_t> characteristic_polynomial;
template PolynomialOfMatrix<std::uint16_t> characteristic_polynomial;
template PolynomialOfMatrix<std::uint32_t> characteristic_polynomial;
template PolynomialOfMatrix<std::uint64_t> characteristic_polynomial;
template PolynomialOfMatrix<std::uint8_t> minimal_polynomial;
template PolynomialOfMatrix<std::uint16_t> minimal_polynomial;
template PolynomialOfMatrix<std::uint32_t> minimal_polynomial;
template PolynomialOfMatrix<std::uint64_t> minimal_polynomial;

}  // namespace residua::gf2n
