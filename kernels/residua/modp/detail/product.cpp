#include "residua/modp/detail/product.hpp"

#include <algorithm>
#include <utility>

#include "residua/core/detail/aligned_vector.hpp"
#include "residua/core/detail/parallel.hpp"
#include "residua/modp/detail/kernels.hpp"
#include "residua/modp/detail/narrow_word.hpp"
#include "residua/modp/detail/strassen.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::modp::detail {
namespace {

std::size_t divide_up(std::size_t a, std::size_t b) {
  return (a + b - 1) / b;
}

/// The size of the fewest equal parts that are at most `limit`: a multiple of `unit`, or all.
std::size_t even_part(std::size_t size, std::size_t limit, std::size_t unit) {
  return size <= limit ? size : divide_up(divide_up(size, divide_up(size, limit)), unit) * unit;
}

template <class T>
simd::RowBlock<T> row_block(MatrixView<T> a) {
  return {a.data(), a.rows(), a.cols(), a.row_stride()};
}

std::byte* packing_space(std::size_t bytes) {
  thread_local residua::detail::AlignedVector<std::byte> space;
  if (space.size() < bytes) {
    space.resize(bytes);
  }
  return space.data();
}

/// Sums and classical products of matrices on the micro-kernels.
template <class Word>
class Ring {
 public:
  using In = MatrixView<const Word>;
  using Out = MatrixView<Word>;

  explicit Ring(const PrimeField<Word>& field) : field_(field), kernel_(product_kernel(field)) {}

  void add(In x, In y, Out out) const { combine(residue_kernels(field_).add, x, y, out); }
  void subtract(In x, In y, Out out) const { combine(residue_kernels(field_).subtract, x, y, out); }
  void multiply(In a, In b, Out c) const { product(a, b, c, Update::assign); }
  void multiply_add(In a, In b, Out c) const { product(a, b, c, Update::add); }

  void product(const In& a, const In& b, const Out& c, Update update) const {
    const std::size_t depth = even_part(b.rows(), kernel_.max_depth, 4);
    const std::size_t panel_bytes = kernel_.panel_bytes(depth);
    const std::size_t panels =
        even_part(divide_up(b.cols(), kernel_.panel_cols),
                  divide_up(simd::tuning().modp.packed_block_bytes, panel_bytes), 1);
    const std::size_t width = panels * kernel_.panel_cols;
    std::byte* packed = packing_space(panels * panel_bytes);
    for (std::size_t j = 0; j < b.cols(); j += width) {
      const std::size_t cols = std::min(width, b.cols() - j);
      for (std::size_t k = 0; k < b.rows(); k += depth) {
        const std::size_t terms = std::min(depth, b.rows() - k);
        kernel_.pack(field_.constants(), row_block(b.block(k, j, terms, cols)), packed);
        kernel_.multiply(field_.constants(), row_block(a.block(0, k, a.rows(), terms)), packed,
                         row_block(c.block(0, j, c.rows(), cols)),
                         k > 0 && update == Update::assign ? Update::add : update);
      }
    }
  }

 private:
  void combine(typename simd::ResidueKernels<Word>::Binary* kernel, In x, In y, Out out) const {
    for (std::size_t i = 0; i < out.rows(); ++i) {
      kernel(field_.constants(), &x(i, 0), &y(i, 0), &out(i, 0), out.cols());
    }
  }

  const PrimeField<Word>& field_;
  const simd::ProductKernel<Word>& kernel_;

 public:
  const std::size_t strassen_size = kernel_.strassen_size;
};

template <class Word>
void update_on_one_thread(const PrimeField<Word>& field, const MatrixIn<Word>& a,
                          const MatrixIn<Word>& b, const MatrixOut<Word>& c, Update update);

template <class Word, class Narrow>
void update_in_narrow_words(const PrimeField<Narrow>& field, const MatrixIn<Word>& a,
                            const MatrixIn<Word>& b, const MatrixOut<Word>& c, Update update) {
  Matrix<Narrow> result =
      update == Update::assign ? Matrix<Narrow>(c.rows(), c.cols()) : narrowed<Narrow, Word>(c);
  update_on_one_thread(field, narrowed<Narrow, Word>(a), narrowed<Narrow, Word>(b), result, update);
  convert_words<Narrow, Word>(result, c);
}

template <class Word>
void update_on_one_thread(const PrimeField<Word>& field, const MatrixIn<Word>& a,
                          const MatrixIn<Word>& b, const MatrixOut<Word>& c, Update update) {
  if (with_narrower_field(field, std::min({a.rows(), a.cols(), b.cols()}), [&](const auto& narrow) {
        update_in_narrow_words<Word>(narrow, a, b, c, update);
      })) {
    return;
  }
  const Ring<Word> ring(field);
  // Adding to c takes one more pass and one more matrix.
  const std::size_t size =
      update == Update::assign ? ring.strassen_size : ring.strassen_size * 3 / 2;
  if (!strassen_pays(a.rows(), a.cols(), b.cols(), size)) {
    ring.product(a, b, c, update);
  } else if (update == Update::assign) {
    strassen_winograd<Word>(ring, a, b, c);
  } else {
    Matrix<Word> product(c.rows(), c.cols());
    strassen_winograd<Word>(ring, a, b, product);
    update == Update::add ? ring.add(c, product, c) : ring.subtract(c, product, c);
  }
}

struct Range {
  std::size_t first;
  std::size_t count;
};

/// The rows and columns of one of `parts` nearly equal blocks, found by halving the longer side.
std::pair<Range, Range> block_of(Range rows, Range cols, std::size_t part, std::size_t parts) {
  // A multiple of most tiles' sides.
  constexpr std::size_t unit = 8;
  while (parts > 1) {
    Range& side = rows.count >= cols.count ? rows : cols;
    const std::size_t half = parts / 2;
    const std::size_t cut = (side.count * half / parts + unit / 2) / unit * unit;
    if (part < half) {
      side.count = cut;
      parts = half;
    } else {
      side = {side.first + cut, side.count - cut};
      part -= half;
      parts -= half;
    }
  }
  return {rows, cols};
}

}  // namespace

/// Each thread takes a block of c through all of Strassen's steps, so no work is serial.
template <class Word>
void update_with_product(const PrimeField<Word>& field, MatrixIn<Word> a, MatrixIn<Word> b,
                         MatrixOut<Word> c, Update update, int threads) {
  if (c.empty() || a.cols() == 0) {
    for (std::size_t i = 0; update == Update::assign && i < c.rows(); ++i) {
      std::fill_n(c.row(i).data(), c.cols(), 0);
    }
    return;
  }
  const std::size_t work = c.rows() * c.cols() * a.cols() * sizeof(Word);
  const std::size_t least_work = simd::tuning().modp.least_terms_per_thread;
  if (threads <= 1 || work < 2 * least_work) {
    update_on_one_thread(field, a, b, c, update);
    return;
  }
  const std::size_t parts = std::min<std::size_t>(work / least_work, threads);
  residua::detail::parallel_for(threads, parts, [&](std::size_t part) {
    const auto [rows, cols] = block_of({0, c.rows()}, {0, c.cols()}, part, parts);
    if (rows.count > 0 && cols.count > 0) {
      update_on_one_thread(field, a.block(rows.first, 0, rows.count, a.cols()),
                           b.block(0, cols.first, b.rows(), cols.count),
                           c.block(rows.first, cols.first, rows.count, cols.count), update);
    }
  });
}

template <class Word>
using Signature = void(const PrimeField<Word>&, MatrixIn<Word>, MatrixIn<Word>, MatrixOut<Word>,
                       Update, int);
template Signature<std::uint8_t> update_with_product;
template Signature<std::uint16_t> update_with_product;
template Signature<std::uint32_t> update_with_product;
template Signature<std::uint64_t> update_with_product;

}  // namespace residua::modp::detail
