#include "residua/gf2n/detail/bit_algebra.hpp"

#include <algorithm>
#include <cstdint>

#include "residua/core/detail/parallel.hpp"
#include "residua/core/error.hpp"
#include "residua/gf2n/detail/bit_matrix.hpp"
#include "residua/gf2n/detail/bit_reduction.hpp"
#include "residua/gf2n/detail/read_reduced.hpp"
#include "residua/gf2n/detail/thresholds.hpp"

namespace residua::gf2n::detail {
namespace {

/// c += a b. A task takes a part of a strip of c that stays in the second-level cache.
void add_product(const BitMatrix& a, const BitMatrix& b, BitMatrix& c, int threads) {
  constexpr std::size_t task_rows = 2048;
  const std::size_t strips = strips_for(c.words());
  const std::size_t parts = (c.rows() + task_rows - 1) / task_rows;
  const int team = useful_bit_threads(threads, strips * c.rows() * a.words());
  residua::detail::parallel_for(team, parts * strips, [&](std::size_t task) {
    const std::size_t first = task / strips * task_rows;
    for (std::size_t w = 0; w < a.words(); ++w) {
      c.kernels().multiply_add({.factors = &a.word(first, w),
                                .factor_stride = segment_words,
                                .sources = b.strip(task % strips) + w * word_bits,
                                .depth = std::min(word_bits, b.rows() - w * word_bits),
                                .targets = c.strip(task % strips) + first,
                                .rows = std::min(task_rows, c.rows() - first)});
    }
  });
}

}  // namespace

bool bits_pay(std::size_t entries) {
  return entries >= simd::tuning().gf2n.least_bit_entries;
}

template <class Word>
void BitAlgebra<Word>::multiply(In a, In b, Out out, bool adds, const Context& context) {
  BitMatrix left(a.rows(), words_for(a.cols()));
  BitMatrix right(b.rows(), words_for(b.cols()));
  BitMatrix sum(out.rows(), words_for(out.cols()));
  left.pack(a, 0, context.threads);
  right.pack(b, 0, context.threads);
  if (adds) {
    sum.pack(In(out), 0, context.threads);
  }
  add_product(left, right, sum, context.threads);
  sum.unpack(0, nullptr, out, context.threads);
}

template <class Word>
std::size_t BitAlgebra<Word>::rank(In a, const Context& context) {
  BitMatrix work(a.rows(), words_for(a.cols()));
  work.pack(a, 0, context.threads);
  return BitReduction(work, a.cols(), Goal::rank, context).rank();
}

template <class Word>
Matrix<Word> BitAlgebra<Word>::echelon_answer(EchelonAnswer wanted, In a, const Context& context) {
  BitMatrix work(a.rows(), words_for(a.cols()));
  work.pack(a, 0, context.threads);
  const BitReduction reduction(work, a.cols(), Goal::reduced, context);
  return read_reduced<Word>(
      wanted, a.rows(), a.cols(), [&](std::size_t i) { return reduction.columns()[i]; },
      [&](std::size_t i, std::size_t j, VectorView<Word> to) {
        work.unpack_row(i, j / word_bits, to);
      });
}

template <class Word>
Matrix<Word> BitAlgebra<Word>::solve(In a, In b, const Context& context) {
  const std::size_t right = words_for(a.cols());
  BitMatrix work(a.rows(), right + words_for(b.cols()));
  work.pack(a, 0, context.threads);
  work.pack(b, right, context.threads);
  const BitReduction reduction(work, a.cols(), Goal::reduced, context);
  for (std::size_t i = 0; i < a.rows(); ++i) {
    if (reduction.columns()[i] == no_pivot && !work.is_zero_row(i)) {
      throw NoSolution("the system is inconsistent: it has no solution");
    }
  }
  Matrix<Word> x(a.cols(), b.cols());
  work.unpack(right, reduction.columns(), x.view(), context.threads);
  return x;
}

template <class Word>
std::size_t BitAlgebra<Word>::invert(In a, Out out, const Context& context) {
  const std::size_t right = words_for(a.cols());
  BitMatrix work(a.rows(), 2 * right);
  work.pack(a, 0, context.threads);
  for (std::size_t i = 0; i < a.rows(); ++i) {
    work.word(i, right + i / word_bits) = std::uint64_t{1} << i % word_bits;
  }
  const BitReduction reduction(work, a.cols(), Goal::inverse, context);
  if (reduction.rank() == a.rows()) {
    work.unpack(right, reduction.columns(), out, context.threads);
  }
  return reduction.rank();
}

template struct BitAlgebra<std::uint8_t>;
template struct BitAlgebra<std::uint16_t>;
template struct BitAlgebra<std::uint32_t>;
template struct BitAlgebra<std::uint64_t>;

}  // namespace residua::gf2n::detail
