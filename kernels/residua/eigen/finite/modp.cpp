#include <algorithm>
#include <cstdint>
#include <limits>

#include "residua/eigen/finite/chooser.hpp"
#include "residua/eigen/finite_field.hpp"
#include "residua/modp/blas.hpp"
#include "residua/modp/detail/kernels.hpp"
#include "residua/modp/detail/narrow_word.hpp"
#include "residua/modp/elimination.hpp"

namespace residua::modp {
namespace {

namespace finite = residua::detail::finite;

template <class Word>
class PrimeAlgebra final : public finite::Algebra<Word> {
 public:
  using In = MatrixView<const Word>;
  using Out = MatrixView<Word>;

  PrimeAlgebra(const PrimeField<Word>& field, int threads)
      : field_(field), kernels_(detail::residue_kernels(field)), threads_(threads) {}

  std::uint32_t largest_sample() const override {
    return std::min<std::uint64_t>(field_.modulus() - 1, std::numeric_limits<std::uint32_t>::max());
  }
  std::size_t least_krylov_size() const override { return 128; }

  Word negate(const Word& a) const override { return field_.negate(a); }
  Word subtract(const Word& a, const Word& b) const override { return field_.subtract(a, b); }
  Word inverse(const Word& a) const override { return field_.inverse(a); }

  void axpy(const Word& a, const Word* x, Word* y, std::size_t size) const override {
    if (a != 0) {
      kernels_.subtract_multiple(field_.constants(), field_.negate(a), x, y, y, size);
    }
  }

  void multiply_add(In a, In b, Out c) const override { update(a, b, c, detail::Update::add); }
  void multiply_subtract(In a, In b, Out c) const override {
    update(a, b, c, detail::Update::subtract);
  }

  Matrix<Word> echelon_form(In a) const override {
    return reduced_echelon_form(field_, a, {threads_});
  }

 private:
  /// A product with fewer rows or terms than this does not repay the packing of its factors.
  static constexpr std::size_t least_packed_side = 3;

  void update(In a, In b, Out c, detail::Update how) const {
    if (c.empty()) {
      return;
    }
    if (std::min(a.rows(), a.cols()) < least_packed_side) {
      for (std::size_t i = 0; i < a.rows(); ++i) {
        for (std::size_t k = 0; k < a.cols(); ++k) {
          axpy(how == detail::Update::add ? a(i, k) : negate(a(i, k)), &b(k, 0), &c(i, 0),
               c.cols());
        }
      }
    } else if (field_.modulus() == 2) {
      // This product packs bits, and there is no sign to mind.
      modp::multiply_add(field_, a, b, c, {threads_});
    } else {
      detail::update_with_product(field_, a, b, c, how, threads_);
    }
  }

  const PrimeField<Word>& field_;
  const simd::ResidueKernels<Word>& kernels_;
  int threads_;
};

template <class Word>
Polynomial<Word> word_polynomial(finite::Wanted wanted, const PrimeField<Word>& field,
                                 MatrixIn<Word> a, const Context& context) {
  Polynomial<Word> result;
  const auto in_narrow_words = [&]<class Narrow>(const PrimeField<Narrow>& narrow) {
    const Polynomial<Narrow> f =
        word_polynomial(wanted, narrow, detail::narrowed<Narrow, Word>(a), context);
    result = Polynomial<Word>(std::vector<Word>(f.coefficients().begin(), f.coefficients().end()));
  };
  if (a.col_stride() == 1 && detail::with_narrower_field(field, a.rows(), in_narrow_words)) {
    return result;
  }
  return finite::polynomial_of(wanted, PrimeAlgebra(field, context.threads), a, context);
}

}  // namespace

template <class Word>
Polynomial<Word> characteristic_polynomial(const PrimeField<Word>& field, MatrixIn<Word> a,
                                           const Context& context) {
  return word_polynomial(finite::Wanted::characteristic, field, a, context);
}

template <class Word>
Polynomial<Word> minimal_polynomial(const PrimeField<Word>& field, MatrixIn<Word> a,
                                    const Context& context) {
  return word_polynomial(finite::Wanted::minimal, field, a, context);
}

template <class Word>
using PolynomialOfMatrix = Polynomial<Word>(const PrimeField<Word>&, MatrixIn<Word>,
                                            const Context&);
template PolynomialOfMatrix<std::uint8_t> characteristic_polynomial;
template PolynomialOfMatrix<std::uint16_t> characteristic_polynomial;
template PolynomialOfMatrix<std::uint32_t> characteristic_polynomial;
template PolynomialOfMatrix<std::uint64_t> characteristic_polynomial;
template PolynomialOfMatrix<std::uint8_t> minimal_polynomial;
template PolynomialOfMatrix<std::uint16_t> minimal_polynomial;
template PolynomialOfMatrix<std::uint32_t> minimal_polynomial;
template PolynomialOfMatrix<std::uint64_t> minimal_polynomial;

}  // namespace residua::modp
