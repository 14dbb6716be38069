#include "residua/simd/modp_kernels.hpp"

#include <limits>
#include <type_traits>

#include "residua/simd/generic/modp/residue_kernels.hpp"
#include "residua/simd/portable/lanes50.hpp"
#include "residua/simd/portable/tuning.hpp"

namespace residua::simd {
namespace portable {
namespace {

template <class Word>
Uint128 dot(const Modulus& prime, const Word* x, const Word* y, std::size_t size) {
  if constexpr (sizeof(Word) < 8) {
    using Product = std::conditional_t<sizeof(Word) < 4, std::uint32_t, std::uint64_t>;
    using WideSum = std::conditional_t<sizeof(Word) < 4, std::uint64_t, Uint128>;
    std::conditional_t<sizeof(Word) == 1, std::uint32_t, WideSum> sum = 0;
    for (std::size_t i = 0; i < size; ++i) {
      sum += Product{x[i]} * y[i];
    }
    return sum;
  } else {
    // Four products of residues below 2^63 fit in 128 bits.
    Uint128 sum = 0;
    std::uint64_t carries = 0;
    generic::in_runs<4>(size, [&](std::size_t first, std::size_t count) {
      Uint128 part = 0;
      for (std::size_t i = first; i < first + count; ++i) {
        part += Uint128{x[i]} * y[i];
      }
      sum += part;
      carries += sum < part ? 1 : 0;
    });
    const std::uint64_t high = wide_remainder(prime, Uint128{carries} << 64 | sum >> 64);
    return Uint128{high} << 64 | static_cast<std::uint64_t>(sum);
  }
}

template <class Word, class Dividend>
void reduce(const Modulus& prime, const Dividend* values, Word* out, std::size_t size) {
  // A copy, which the stores to `out` cannot be thought to change.
  const Modulus modulus = prime;
  for (std::size_t i = 0; i < size; ++i) {
    out[i] = static_cast<Word>(remainder(modulus, values[i]));
  }
}

/// A panel is one column without gaps, so that each entry of the product is a `dot`.
template <class Word>
void pack_columns(const Modulus& /*prime*/, const RowBlock<const Word>& b, std::byte* packed) {
  auto* columns = reinterpret_cast<Word*>(packed);
  for (std::size_t k = 0; k < b.rows; ++k) {
    for (std::size_t j = 0; j < b.cols; ++j) {
      columns[j * b.rows + k] = b.data[k * b.stride + j];
    }
  }
}

template <class Word>
void multiply_by_columns(const Modulus& prime, const RowBlock<const Word>& a,
                         const std::byte* packed, const RowBlock<Word>& c, Update update) {
  using Lanes = ScalarLanes<Word>;
  const auto* columns = reinterpret_cast<const Word*>(packed);
  for (std::size_t i = 0; i < c.rows; ++i) {
    for (std::size_t j = 0; j < c.cols; ++j) {
      const Uint128 sum = dot(prime, a.data + i * a.stride, columns + j * a.cols, a.cols);
      const std::uint64_t term =
          sizeof(Word) < 4 ? remainder(prime, sum) : wide_remainder(prime, sum);
      Word& entry = c.data[i * c.stride + j];
      const std::uint64_t old = update == Update::assign ? 0 : entry;
      entry = update == Update::subtract ? Lanes::subtract(old, term, prime)
                                         : Lanes::add(old, term, prime);
    }
  }
}

}  // namespace
}  // namespace portable

template <class Word>
ResidueKernels<Word> ResidueKernels<Word>::portable() {
  auto table = generic::ResidueLoops<portable::ScalarLanes<Word>>::table(portable::dot<Word>);
  if constexpr (sizeof(Word) <= 2) {
    table.reduce16 = portable::reduce<Word, std::uint16_t>;
  }
  if constexpr (sizeof(Word) <= 4) {
    table.reduce32 = portable::reduce<Word, std::uint32_t>;
  }
  table.reduce64 = portable::reduce<Word, std::uint64_t>;
  return table;
}

template <class Word>
ProductKernels<Word> ProductKernels<Word>::portable() {
  constexpr auto& strassen = portable_tuning.modp.strassen_sizes[__builtin_ctz(sizeof(Word))];
  const ProductKernel<Word> kernel = {
      .max_prime = std::numeric_limits<Word>::max(),
      .max_depth = 1024,
      .panel_cols = 1,
      .strassen_size = strassen[0],
      .panel_bytes = [](std::size_t depth) { return depth * sizeof(Word); },
      .pack = portable::pack_columns<Word>,
      .multiply = portable::multiply_by_columns<Word>};
  return {{kernel}};
}

template ResidueKernels<std::uint8_t> ResidueKernels<std::uint8_t>::portable();
template ResidueKernels<std::uint16_t> ResidueKernels<std::uint16_t>::portable();
template ResidueKernels<std::uint32_t> ResidueKernels<std::uint32_t>::portable();
template ResidueKernels<std::uint64_t> ResidueKernels<std::uint64_t>::portable();
template ProductKernels<std::uint8_t> ProductKernels<std::uint8_t>::portable();
template ProductKernels<std::uint16_t> ProductKernels<std::uint16_t>::portable();
template ProductKernels<std::uint32_t> ProductKernels<std::uint32_t>::portable();
template ProductKernels<std::uint64_t> ProductKernels<std::uint64_t>::portable();

}  // namespace residua::simd
