#include "residua/simd/avx2/registers.hpp"
#include "residua/simd/avx2/tuning.hpp"
#include "residua/simd/generic/modp/double_schemes.hpp"
#include "residua/simd/generic/modp/long_schemes.hpp"
#include "residua/simd/generic/modp/product_tiles.hpp"
#include "residua/simd/generic/modp/short_schemes.hpp"

namespace residua::simd {
namespace avx2 {
namespace {

/// Products of residues below 2^28, of which 256 fit in a 64-bit lane.
struct PlainScheme {
  using R = Registers;
  using Word = std::uint32_t;
  using Lane = std::uint32_t;
  using Entry = std::uint32_t;
  using U32 = R::U32;
  using U64 = R::U64;
  using Base = generic::OnDoubles<R>;

  /// The columns in the low and in the high halves of 64-bit lanes.
  struct Columns {
    U64 even;
    U64 odd;
  };
  using Sum = Columns;

  static constexpr std::uint64_t max_prime = 1 << 28;
  static constexpr std::size_t max_depth = 256;
  static constexpr std::size_t group = 1;
  static constexpr std::size_t rows = 6;
  static constexpr std::size_t vectors = 1;

  explicit PlainScheme(const Modulus& prime)
      : p(generic::splat<R, Lane>(prime.p)), reciprocal(Base(prime).reciprocal * 0x1p12) {}

  static U32 encode_a(U32 residues) { return residues; }
  static Columns encode_b(const U32* one) { return {U64(*one), U64(*one) >> 32}; }
  static U64 broadcast(const Entry* one) { return U64(generic::splat<R, Lane>(*one)); }
  static Sum step(const Sum& sum, U64 a, const Columns& b) {
    return {sum.even + R::multiply_halves(a, b.even), sum.odd + R::multiply_halves(a, b.odd)};
  }

  /// The remainder is less than p in size, so its low 32 bits give it.
  U32 finish(const Sum& sum) const {
    const U32 quotients = R::low_halves(quotient(sum.even), quotient(sum.odd));
    const U32 rest = R::low_halves(sum.even, sum.odd) - quotients * p;
    const U32 more = rest + p;
    return more < rest ? more : rest;
  }
  /// From the top 52 bits. Requires p > 2^14, for which the others count less than 1/4.
  U64 quotient(U64 sum) const {
    return U64(R::fused(Base::difference(sum >> 12, 0), reciprocal, Base::spread(Base::rounder)));
  }

  U32 p;
  Base::Doubles reciprocal;
};

}  // namespace
}  // namespace avx2

template <class Word>
ProductKernels<Word> ProductKernels<Word>::avx2() {
  using namespace avx2;
  using namespace generic;
  constexpr auto& strassen = avx2_tuning.modp.strassen_sizes[__builtin_ctz(sizeof(Word))];
  if constexpr (sizeof(Word) == 1) {
    return product_kernels<Word, PairScheme<Registers, Word>>(strassen);
  } else if constexpr (sizeof(Word) == 2) {
    return product_kernels<Word, PairScheme<Registers, Word>, SplitScheme<Registers>>(strassen);
  } else if constexpr (sizeof(Word) == 4) {
    return product_kernels<Word, DoubleScheme<Registers>, PlainScheme,
                           SplitDoubleScheme<Registers>>(strassen);
  } else {
    return product_kernels<Word, CompensatedScheme<Registers>, ToomScheme<Registers>>(strassen);
  }
}

template ProductKernels<std::uint8_t> ProductKernels<std::uint8_t>::avx2();
template ProductKernels<std::uint16_t> ProductKernels<std::uint16_t>::avx2();
template ProductKernels<std::uint32_t> ProductKernels<std::uint32_t>::avx2();
template ProductKernels<std::uint64_t> ProductKernels<std::uint64_t>::avx2();

}  // namespace residua::simd
