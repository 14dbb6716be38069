#include "residua/gf2n/detail/bit_matrix.hpp"

#include <algorithm>

#include "residua/core/detail/parallel.hpp"
#include "residua/gf2n/detail/thresholds.hpp"
#include "residua/simd/dispatch.hpp"

namespace residua::gf2n::detail {
namespace {

/// A row that is not adjacent bytes passes through the stack, in chunks of this many elements.
constexpr std::size_t chunk_size = 4096;

/// Calls convert(i) for each row i that has entries. Converting a word takes about as long as
/// updating a segment.
template <class Convert>
void for_each_row(std::size_t rows, std::size_t cols, int threads, Convert convert) {
  constexpr std::size_t task_rows = 128;
  const std::size_t tasks = cols == 0 ? 0 : (rows + task_rows - 1) / task_rows;
  const int team = useful_bit_threads(threads, rows * words_for(cols));
  residua::detail::parallel_for(team, tasks, [&](std::size_t task) {
    for (std::size_t i = task * task_rows; i < std::min(rows, (task + 1) * task_rows); ++i) {
      convert(i);
    }
  });
}

/// Copies with a cast. The compiler vectorises the case of stride 1.
template <class From, class To>
void copy_elements(VectorView<From> from, VectorView<To> to) {
  for (std::size_t j = 0; j < from.size(); ++j) {
    to[j] = static_cast<To>(from[j]);
  }
}

}  // namespace

// A strip takes an odd number of cache lines, which spreads a row over all sets of the cache.
BitMatrix::BitMatrix(std::size_t rows, std::size_t words)
    : kernels_(simd::kernels<simd::gf2n::BitKernels>()),
      rows_(rows),
      words_(words),
      stride_(((rows + 1) / 2 | 1) * 2),
      segments_(strips_for(words) * stride_) {
  std::fill_n(segments_.data(), strips_for(words) * stride_, Segment{});
}

bool BitMatrix::is_zero_row(std::size_t i) const {
  for (std::size_t w = 0; w < words_; ++w) {
    if (word(i, w) != 0) {
      return false;
    }
  }
  return true;
}

template <class Word>
void BitMatrix::pack_row(VectorView<const Word> from, std::size_t i, std::size_t w) {
  std::uint8_t bytes[chunk_size];
  for (std::size_t first = 0; first < from.size(); first += chunk_size) {
    const std::size_t count = std::min(chunk_size, from.size() - first);
    copy_elements(from.slice(first, count), VectorView<std::uint8_t>(bytes, count));
    kernels_.pack(bytes, count, {strip(0) + i, stride_, w + first / word_bits});
  }
}

template <class Word>
void BitMatrix::unpack_in_chunks(std::size_t i, std::size_t w, VectorView<Word> to) const {
  std::uint8_t bytes[chunk_size];
  for (std::size_t first = 0; first < to.size(); first += chunk_size) {
    const std::size_t count = std::min(chunk_size, to.size() - first);
    kernels_.unpack({strip(0) + i, stride_, w + first / word_bits}, count, bytes);
    copy_elements(VectorView<const std::uint8_t>(bytes, count), to.slice(first, count));
  }
}

template <class Word>
void BitMatrix::pack(MatrixView<const Word> from, std::size_t w, int threads) {
  for_each_row(from.rows(), from.cols(), threads, [&](std::size_t i) {
    if constexpr (sizeof(Word) == 1) {
      if (from.col_stride() == 1) {
        return kernels_.pack(&from(i, 0), from.cols(), {strip(0) + i, stride_, w});
      }
    }
    pack_row(from.row(i), i, w);
  });
}

template <class Word>
void BitMatrix::unpack(std::size_t w, const std::size_t* destinations, MatrixView<Word> to,
                       int threads) const {
  for_each_row(rows_, to.cols(), threads, [&](std::size_t i) {
    const std::size_t destination = destinations == nullptr ? i : destinations[i];
    if (destination < to.rows()) {
      unpack_row(i, w, to.row(destination));
    }
  });
}

// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a type
#define RESIDUA_INSTANTIATE(Word)                                                              \
  template void BitMatrix::pack(MatrixView<const Word>, std::size_t, int);                     \
  template void BitMatrix::unpack_in_chunks(std::size_t, std::size_t, VectorView<Word>) const; \
  template void BitMatrix::unpack(std::size_t, const std::size_t*, MatrixView<Word>, int) const;
// NOLINTEND(bugprone-macro-parentheses)
RESIDUA_INSTANTIATE(std::uint8_t)
RESIDUA_INSTANTIATE(std::uint16_t)
RESIDUA_INSTANTIATE(std::uint32_t)
RESIDUA_INSTANTIATE(std::uint64_t)

}  // namespace residua::gf2n::detail
