#include "residua/gf2n/elimination.hpp"

#include <cstdint>
#include <type_traits>

#include "residua/core/detail/shapes.hpp"
#include "residua/core/error.hpp"
#include "residua/gf2n/detail/bit_algebra.hpp"
#include "residua/gf2n/detail/packed_matrix.hpp"
#include "residua/gf2n/detail/read_reduced.hpp"
#include "residua/gf2n/detail/row_reduction.hpp"

namespace residua::gf2n {
namespace {

using detail::BitAlgebra;
using detail::EchelonAnswer;
using detail::Goal;
using detail::PackedMatrix;
using detail::RowReduction;
using residua::detail::shape;

bool packs_bits(const detail::Tables& tables, std::size_t entries) {
  return tables.polynomial.degree == 1 && detail::bits_pay(entries);
}

struct Pivots {
  std::size_t count;
  std::uint64_t product;
};

template <class Word>
Pivots find_pivots(const detail::Tables& tables, MatrixView<const Word> a, const Context& context) {
  if (a.empty()) {
    return {0, 1};
  }
  if (packs_bits(tables, a.rows() * a.cols())) {
    return {BitAlgebra<Word>::rank(a, context), 1};
  }
  return detail::with_unit<Word>(tables, [&]<class Unit>(Unit) {
    PackedMatrix<Unit> work(tables, a.rows(), a.cols());
    work.pack(a);
    const RowReduction<Unit> reduction(work, a.cols(), Goal::rank, context);
    return Pivots{reduction.rank(), reduction.pivot_product()};
  });
}

template <class Word>
Matrix<Word> echelon_answer(EchelonAnswer wanted, const detail::Tables& tables,
                            MatrixView<const Word> a, const Context& context) {
  if (packs_bits(tables, a.rows() * a.cols())) {
    return BitAlgebra<Word>::echelon_answer(wanted, a, context);
  }
  return detail::with_unit<Word>(tables, [&]<class Unit>(Unit) {
    PackedMatrix<Unit> work(tables, a.rows(), a.cols());
    work.pack(a);
    const RowReduction<Unit> reduction(work, a.cols(), Goal::reduced, context);
    return detail::read_reduced<Word>(
        wanted, a.rows(), a.cols(), [&](std::size_t i) { return reduction.column_of(i); },
        [&](std::size_t i, std::size_t j, VectorView<Word> to) { work.unpack(i, j, to); });
  });
}

template <class Unit>
bool is_zero_row(const PackedMatrix<Unit>& matrix, std::size_t row) {
  for (std::size_t j = 0; j < matrix.cols(); ++j) {
    if (matrix.element(row, j) != 0) {
      return false;
    }
  }
  return true;
}

/// Returns the rank of a, and writes `out` only if that is full.
template <class Word>
std::size_t invert_if_nonsingular(const detail::Tables& tables, MatrixView<const Word> a,
                                  MatrixView<Word> out, const Context& context) {
  if (packs_bits(tables, a.rows() * a.cols())) {
    return BitAlgebra<Word>::invert(a, out, context);
  }
  return detail::with_unit<Word>(tables, [&]<class Unit>(Unit) {
    PackedMatrix<Unit> work(tables, a.rows(), a.cols());
    work.pack(a);
    const RowReduction<Unit> reduction(work, a.cols(), Goal::inverse, context);
    for (std::size_t i = 0; reduction.rank() == a.rows() && i < a.rows(); ++i) {
      work.unpack(i, 0, out.row(reduction.column_of(i)));
    }
    return reduction.rank();
  });
}

template <class T>
bool has_no_gaps(MatrixView<T> a) {
  return a.col_stride() == 1 && a.row_stride() == a.cols();
}

/// Whether a kernel for small matrices applies, and found the inverse.
template <class Word>
bool invert_if_small(const detail::Tables& tables, MatrixView<const Word> a, MatrixView<Word> out) {
  if constexpr (std::is_same_v<Word, std::uint8_t>) {
    const simd::gf2n::Kernels& kernels = tables.kernels;
    const std::size_t size = a.rows();
    if (size > kernels.small_size || !has_no_gaps(a) || !has_no_gaps(out)) {
      return false;
    }
    if (size <= simd::gf2n::tiny_size) {
      return kernels.invert_tiny(tables.constants, a.data(), size, out.data());
    }
    return !packs_bits(tables, size * size) &&
           kernels.invert_small(tables.constants, a.data(), size, out.data());
  }
  return false;
}

}  // namespace

template <class Word>
std::size_t rank(const BinaryField<Word>& field, MatrixIn<Word> a, const Context& context) {
  return find_pivots(field.tables(), a, context).count;
}

template <class Word>
Matrix<Word> reduced_echelon_form(const BinaryField<Word>& field, MatrixIn<Word> a,
                                  const Context& context) {
  return echelon_answer(EchelonAnswer::form, field.tables(), a, context);
}

template <class Word>
Matrix<Word> nullspace(const BinaryField<Word>& field, MatrixIn<Word> a, const Context& context) {
  return echelon_answer(EchelonAnswer::nullspace, field.tables(), a, context);
}

template <class Word>
Word determinant(const BinaryField<Word>& field, MatrixIn<Word> a, const Context& context) {
  residua::detail::require_square(shape(a), "the determinant");
  const Pivots pivots = find_pivots(field.tables(), a, context);
  return pivots.count == a.rows() ? static_cast<Word>(pivots.product) : 0;
}

template <class Word>
Matrix<Word> solve(const BinaryField<Word>& field, MatrixIn<Word> a, MatrixIn<Word> b,
                   const Context& context) {
  residua::detail::require_system(shape(a), shape(b));
  if (packs_bits(field.tables(), a.rows() * (a.cols() + b.cols()))) {
    return BitAlgebra<Word>::solve(a, b, context);
  }
  Matrix<Word> x(a.cols(), b.cols());
  if (b.empty()) {
    return x;
  }
  detail::with_unit<Word>(field.tables(), [&]<class Unit>(Unit) {
    PackedMatrix<Unit> work(field.tables(), a.rows(), a.cols() + b.cols());
    work.pack(a);
    work.pack(b, a.cols());
    const RowReduction<Unit> reduction(work, a.cols(), Goal::reduced, context);
    for (std::size_t i = 0; i < a.rows(); ++i) {
      if (reduction.column_of(i) != detail::no_pivot) {
        work.unpack(i, a.cols(), x.view().row(reduction.column_of(i)));
      } else if (!is_zero_row(work, i)) {
        throw NoSolution("the system is inconsistent: it has no solution");
      }
    }
  });
  return x;
}

template <class Word>
Matrix<Word> inverse(const BinaryField<Word>& field, MatrixIn<Word> a, const Context& context) {
  residua::detail::require_square(shape(a), "the inverse");
  Matrix<Word> result(a.rows(), a.cols());
  invert(field, a, result, context);
  return result;
}

template <class Word>
void invert(const BinaryField<Word>& field, MatrixIn<Word> a, MatrixOut<Word> out,
            const Context& context) {
  residua::detail::require_square(shape(a), "the inverse");
  residua::detail::require_same_shape(shape(a), shape(out), "the inverse");
  if (a.empty() || invert_if_small(field.tables(), a, out)) {
    return;
  }
  const std::size_t found_rank = invert_if_nonsingular(field.tables(), a, out, context);
  if (found_rank < a.rows()) {
    throw SingularMatrix(a.rows(), found_rank);
  }
}

// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a type
#define RESIDUA_INSTANTIATE(Word)                                                            \
  template std::size_t rank(const BinaryField<Word>&, MatrixIn<Word>, const Context&);       \
  template Matrix<Word> reduced_echelon_form(const BinaryField<Word>&, MatrixIn<Word>,       \
                                             const Context&);                                \
  template Matrix<Word> nullspace(const BinaryField<Word>&, MatrixIn<Word>, const Context&); \
  template Word determinant(const BinaryField<Word>&, MatrixIn<Word>, const Context&);       \
  template Matrix<Word> solve(const BinaryField<Word>&, MatrixIn<Word>, MatrixIn<Word>,      \
                              const Context&);                                               \
  template Matrix<Word> inverse(const BinaryField<Word>&, MatrixIn<Word>, const Context&);   \
  template void invert(const BinaryField<Word>&, MatrixIn<Word>, MatrixOut<Word>, const Context&);
// NOLINTEND(bugprone-macro-parentheses)
RESIDUA_INSTANTIATE(std::uint8_t)
RESIDUA_INSTANTIATE(std::uint16_t)
RESIDUA_INSTANTIATE(std::uint32_t)
RESIDUA_INSTANTIATE(std::uint64_t)

}  // namespace residua::gf2n
