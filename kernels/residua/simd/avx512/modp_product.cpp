#include "residua/simd/avx512/assembly.hpp"
#include "residua/simd/avx512/registers.hpp"
#include "residua/simd/avx512/tuning.hpp"
#include "residua/simd/generic/modp/long_schemes.hpp"
#include "residua/simd/generic/modp/product_tiles.hpp"
#include "residua/simd/generic/modp/short_schemes.hpp"

namespace residua::simd {
namespace avx512 {
namespace {

/// Four terms to a lane, each an unsigned byte times a signed one and so below 2^15.
struct ByteScheme : generic::ShortScheme<Registers, std::uint8_t> {
  using Entry = std::uint8_t;
  using Bytes = R::Of<Entry>;

  static constexpr std::uint64_t max_prime = 251;
  static constexpr std::size_t max_depth = 1024;
  static constexpr std::size_t group = 4;

  explicit ByteScheme(const Modulus& prime)
      : ShortScheme(prime), byte_p(generic::splat<R, Entry>(prime.p)) {}

  static Bytes encode_a(Bytes residues) { return residues; }
  Columns encode_b(const U32* four) const {
    const auto residues = Bytes(four[0] | four[1] << 8 | four[2] << 16 | four[3] << 24);
    return Columns(residues > byte_p >> 1 ? residues - byte_p : residues);
  }
  static Sum step(Sum sum, Sum a, Sum b) { return vpdpbusd(sum, a, b); }

  Bytes byte_p;
};

/// Winograd's inner product on IFMA: a0 b0 + a1 b1 = (a0 + b1)(a1 + b0) - a0 a1 - b0 b1. It trades
/// half of the multiplications for additions, which run on other ports. Both factors have one bit
/// more than the prime, so up to 25 bits their product has no high half.
template <class StoredWord, int PrimeBits = tuned_prime_bits>
struct IfmaScheme {
  using R = Registers;
  using Word = StoredWord;
  using Lane = std::uint64_t;
  using Entry = std::uint64_t;
  using U64 = R::U64;

  static constexpr std::uint64_t max_prime = std::uint64_t{1} << PrimeBits;
  static constexpr bool has_high = 2 * (PrimeBits + 1) > 52;
  static constexpr std::size_t max_depth = 512;
  static constexpr std::size_t group = 2;
  static constexpr std::size_t rows = 6;
  static constexpr std::size_t vectors = has_high ? 2 : 3;

  struct Columns {
    U64 first;
    U64 second;
  };
  /// low + 2^52 high. Without the excess, either may be negative, but is below 2^61 in size.
  struct Sum {
    U64 low;
    U64 high;
  };

  explicit IfmaScheme(const Modulus& prime)
      : p(generic::splat<R, Lane>(prime.p)),
        reciprocal(_mm512_set1_pd(1 / static_cast<double>(prime.p))) {}

  static U64 encode_a(U64 residues) { return residues; }
  static Columns encode_b(const U64* two) { return {two[0], two[1]}; }
  static Columns broadcast(const Entry* two) {
    return {generic::splat<R, Lane>(two[0]), generic::splat<R, Lane>(two[1])};
  }

  static Sum step(Sum sum, const Columns& a, const Columns& b) {
    return add_product(sum, a.first + b.second, a.second + b.first);
  }

  static Sum row_excess(const Entry* entries, std::size_t depth) {
    Sum sum = {};
    for (std::size_t k = 0; k < depth; k += 8) {
      const U64 pairs = R::load<Lane>(entries + k, 8);
      sum = add_product(sum, pairs, U64(_mm512_bsrli_epi128(__m512i(pairs), 8)));
    }
    return {total(sum.low), total(sum.high)};
  }

  static Sum without(const Sum& row, const Sum& column) {
    return {-(row.low + column.low), -(row.high + column.high)};
  }

  /// The sum is below 2^9 p^2. Its quotient is estimated in doubles and the remainder taken modulo
  /// 2^64. Above 32 bits that estimate may be off by 2^9, and a second one corrects it.
  U64 finish(const Sum& sum) const {
    const __m512d estimate =
        _mm512_fmadd_pd(to_doubles(sum.high), _mm512_set1_pd(0x1p52), to_doubles(sum.low));
    U64 rest = sum.low + (sum.high << 52) - quotient(estimate) * p;
    if constexpr (sizeof(Word) == 8) {
      rest -= quotient(to_doubles(rest)) * p;
    }
    return U64(_mm512_min_epu64(__m512i(rest), __m512i(rest + p)));
  }

  static Sum add_product(Sum sum, U64 x, U64 y) {
    sum.low = vpmadd52luq(sum.low, x, y);
    if constexpr (has_high) {
      sum.high = vpmadd52huq(sum.high, x, y);
    }
    return sum;
  }
  static U64 total(U64 lanes) {
    return generic::splat<R, Lane>(_mm512_reduce_add_epi64(__m512i(lanes)));
  }
  static __m512d to_doubles(U64 lanes) { return _mm512_cvtepi64_pd(__m512i(lanes)); }
  U64 quotient(__m512d value) const {
    return U64(_mm512_cvtpd_epi64(_mm512_mul_pd(value, reciprocal)));
  }

  U64 p;
  __m512d reciprocal;
};

}  // namespace
}  // namespace avx512

template <class Word>
ProductKernels<Word> ProductKernels<Word>::avx512() {
  using namespace avx512;
  using namespace generic;
  constexpr auto& strassen = avx512_tuning.modp.strassen_sizes[__builtin_ctz(sizeof(Word))];
  if constexpr (sizeof(Word) == 1) {
    return product_kernels<Word, ByteScheme>(strassen);
  } else if constexpr (sizeof(Word) == 2) {
    return product_kernels<Word, PairScheme<Registers, Word>, SplitScheme<Registers>>(strassen);
  } else if constexpr (sizeof(Word) == 4) {
    return product_kernels<Word, IfmaScheme<Word, 25>, IfmaScheme<Word>>(strassen);
  } else {
    return product_kernels<Word, IfmaScheme<Word, 25>, IfmaScheme<Word>, ToomScheme<Registers>>(
        strassen);
  }
}

template ProductKernels<std::uint8_t> ProductKernels<std::uint8_t>::avx512();
template ProductKernels<std::uint16_t> ProductKernels<std::uint16_t>::avx512();
template ProductKernels<std::uint32_t> ProductKernels<std::uint32_t>::avx512();
template ProductKernels<std::uint64_t> ProductKernels<std::uint64_t>::avx512();

}  // namespace residua::simd
