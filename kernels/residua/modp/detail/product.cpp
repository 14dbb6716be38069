#include "residua/modp/detail/product.hpp"

#include <algorithm>

#include "residua/core/detail/aligned_vector.hpp"
#include "residua/core/detail/parallel.hpp"
#include "residua/modp/detail/kernels.hpp"
#include "residua/modp/detail/strassen.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::modp::detail {
namespace {

using residua::detail::parallel_for;

std::size_t divide_up(std::size_t a, std::size_t b) {
  return (a + b - 1) / b;
}

/// The size of the fewest equal parts that are at most `limit`, as a multiple of `unit`.
std::size_t even_part(std::size_t size, std::size_t limit, std::size_t unit) {
  return divide_up(divide_up(size, divide_up(size, limit)), unit) * unit;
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

  Ring(const PrimeField<Word>& field, int threads)
      : field_(field), kernel_(product_kernel(field)), threads_(std::max(threads, 1)) {}

  void add(In x, In y, Out out) const { combine(residue_kernels(field_).add, x, y, out); }
  void subtract(In x, In y, Out out) const { combine(residue_kernels(field_).subtract, x, y, out); }
  void multiply(In a, In b, Out c) const { product(a, b, c, Update::assign); }
  void multiply_add(In a, In b, Out c) const { product(a, b, c, Update::add); }

  /// Threads share out the longer side of c.
  void product(In a, In b, Out c, Update update) const {
    const std::size_t parts =
        parts_for(c.rows() * c.cols() * a.cols(), simd::tuning().modp.least_terms_per_thread);
    if (parts == 1) {
      blocked_product(a, b, c, update);
      return;
    }
    const bool by_rows = c.rows() > c.cols();
    const std::size_t side = by_rows ? c.rows() : c.cols();
    const std::size_t share =
        even_part(side, divide_up(side, parts), by_rows ? 2 : kernel_.panel_cols);
    parallel_for(threads_, divide_up(side, share), [&](std::size_t part) {
      const std::size_t first = part * share;
      const std::size_t count = std::min(share, side - first);
      if (by_rows) {
        blocked_product(a.block(first, 0, count, a.cols()), b, c.block(first, 0, count, c.cols()),
                        update);
      } else {
        blocked_product(a, b.block(0, first, b.rows(), count), c.block(0, first, c.rows(), count),
                        update);
      }
    });
  }

 private:
  std::size_t parts_for(std::size_t items, std::size_t least_bytes) const {
    return std::clamp<std::size_t>(items * sizeof(Word) / least_bytes, 1, threads_);
  }

  void combine(typename simd::ResidueKernels<Word>::Binary* kernel, In x, In y, Out out) const {
    const std::size_t parts =
        parts_for(out.rows() * out.cols(), simd::tuning().modp.least_entries_per_thread);
    parallel_for(threads_, parts, [&](std::size_t part) {
      for (std::size_t i = out.rows() * part / parts; i < out.rows() * (part + 1) / parts; ++i) {
        kernel(field_.constants(), &x(i, 0), &y(i, 0), &out(i, 0), out.cols());
      }
    });
  }

  void blocked_product(In a, In b, Out c, Update update) const {
    const std::size_t depth = even_part(b.rows(), kernel_.max_depth, 4);
    const std::size_t panel_bytes = kernel_.panel_bytes(depth);
    const std::size_t max_cols =
        divide_up(simd::tuning().modp.packed_block_bytes, panel_bytes) * kernel_.panel_cols;
    const std::size_t width = even_part(b.cols(), max_cols, kernel_.panel_cols);
    std::byte* packed = packing_space(width / kernel_.panel_cols * panel_bytes);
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

  const PrimeField<Word>& field_;
  const simd::ProductKernel<Word>& kernel_;
  int threads_;

 public:
  /// More threads need larger halves to share.
  const std::size_t strassen_size = kernel_.strassen_size * std::min(threads_, 4);
};

}  // namespace

template <class Word>
void update_with_product(const PrimeField<Word>& field, MatrixIn<Word> a, MatrixIn<Word> b,
                         MatrixOut<Word> c, Update update, int threads) {
  const Ring<Word> ring(field, threads);
  if (c.empty() || a.cols() == 0) {
    for (std::size_t i = 0; update == Update::assign && i < c.rows(); ++i) {
      std::fill_n(c.row(i).data(), c.cols(), 0);
    }
  } else if (update == Update::assign) {
    strassen_winograd<Word>(ring, a, b, c);
  } else if (std::min({a.rows(), a.cols(), b.cols()}) < 2 * ring.strassen_size) {
    ring.product(a, b, c, update);
  } else {
    Matrix<Word> product(c.rows(), c.cols());
    strassen_winograd<Word>(ring, a, b, product);
    update == Update::add ? ring.add(c, product, c) : ring.subtract(c, product, c);
  }
}

template <class Word>
using Signature = void(const PrimeField<Word>&, MatrixIn<Word>, MatrixIn<Word>, MatrixOut<Word>,
                       Update, int);
template Signature<std::uint8_t> update_with_product;
template Signature<std::uint16_t> update_with_product;
template Signature<std::uint32_t> update_with_product;
template Signature<std::uint64_t> update_with_product;

}  // namespace residua::modp::detail
