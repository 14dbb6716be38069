#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>

#include "residua/simd/generic/lane_vector.hpp"
#include "residua/simd/generic/modp/narrow_lanes.hpp"
#include "residua/simd/modp_kernels.hpp"

namespace residua::simd::generic {

/// The loops of ResidueKernels over a type of lanes.
template <class Lanes>
struct ResidueLoops {
  using Word = typename Lanes::Word;

  static void add(const Modulus& prime, const Word* x, const Word* y, Word* out, std::size_t size) {
    const auto m = Lanes::moduli(prime);
    in_runs<Lanes::width>(size, [&](std::size_t i, std::size_t count) {
      const auto sum = Lanes::add(Lanes::load(x + i, count), Lanes::load(y + i, count), m);
      Lanes::store(out + i, sum, count);
    });
  }

  static void subtract(const Modulus& prime, const Word* x, const Word* y, Word* out,
                       std::size_t size) {
    const auto m = Lanes::moduli(prime);
    in_runs<Lanes::width>(size, [&](std::size_t i, std::size_t count) {
      const auto rest = Lanes::subtract(Lanes::load(x + i, count), Lanes::load(y + i, count), m);
      Lanes::store(out + i, rest, count);
    });
  }

  static void scale(const Modulus& prime, Word a, const Word* x, Word* out, std::size_t size) {
    const auto m = Lanes::moduli(prime);
    const auto factor = multiplier(a, prime);
    in_runs<Lanes::width>(size, [&](std::size_t i, std::size_t count) {
      Lanes::store(out + i, Lanes::multiply(Lanes::load(x + i, count), factor, m), count);
    });
  }

  static void subtract_multiple(const Modulus& prime, Word a, const Word* x, const Word* y,
                                Word* out, std::size_t size) {
    const auto m = Lanes::moduli(prime);
    const auto factor = multiplier(a, prime);
    in_runs<Lanes::width>(size, [&](std::size_t i, std::size_t count) {
      const auto product = Lanes::multiply(Lanes::load(x + i, count), factor, m);
      Lanes::store(out + i, Lanes::subtract(Lanes::load(y + i, count), product, m), count);
    });
  }

  static auto multiplier(Word a, const Modulus& prime) {
    if constexpr (requires { Lanes::multiplier(a, prime); }) {
      return Lanes::multiplier(a, prime);
    } else {
      return Lanes::prepare(Lanes::broadcast(a), Lanes::moduli(prime));
    }
  }

  /// The table with these loops, and without reductions.
  static ResidueKernels<Word> table(decltype(ResidueKernels<Word>::dot) dot) {
    return {add, subtract, scale, subtract_multiple, dot, nullptr, nullptr, nullptr};
  }
};

/// The table of a vector level. `Lanes32` and `Lanes64` hold the wider residues.
template <class R, class Lanes32, class Lanes64, class Word>
ResidueKernels<Word> residue_kernels() {
  using Lanes = std::conditional_t<sizeof(Word) <= 2, NarrowLanes<R, Word>,
                                   std::conditional_t<sizeof(Word) == 4, Lanes32, Lanes64>>;
  ResidueKernels<Word> table = ResidueLoops<Lanes>::table(Lanes::dot);
  if constexpr (sizeof(Word) <= 2) {
    table.reduce16 = reduce_run<R, Word, std::uint16_t>;
  }
  if constexpr (sizeof(Word) <= 4) {
    table.reduce32 = reduce_run<R, Word, std::uint32_t>;
  }
  table.reduce64 = reduce_run<R, Word, std::uint64_t>;
  return table;
}

}  // namespace residua::simd::generic
