#include "residua/simd/avx2/lanes50.hpp"
#include "residua/simd/avx2/registers.hpp"
#include "residua/simd/avx2/tuning.hpp"
#include "residua/simd/generic/modp/double_schemes.hpp"
#include "residua/simd/generic/modp/product_tiles.hpp"
#include "residua/simd/generic/modp/short_schemes.hpp"

namespace residua::simd {
namespace avx2 {
namespace {

using U64 = Registers::U64;

constexpr std::uint64_t low_bits(int count) {
  return (std::uint64_t{1} << count) - 1;
}

/// What the schemes on 64-bit lanes share: one term to a step, and sums that are reduced digit by
/// digit in base 2^50.
template <class StoredWord>
struct LongScheme {
  using R = Registers;
  using Word = StoredWord;
  using Lane = std::uint64_t;

  static constexpr std::size_t max_depth = 256;
  static constexpr std::size_t group = 1;

  explicit LongScheme(const Modulus& prime) : m(Lanes50::moduli(prime)) {
    powers[0] = Lanes50::prepare(Lanes50::broadcast(1), m);
    const auto radix = Lanes50::broadcast((std::uint64_t{1} << 50) % prime.p);
    powers[1] = Lanes50::prepare(radix, m);
    powers[2] = Lanes50::prepare(Lanes50::multiply(radix, radix, m), m);
  }

  /// The residue of digits below 2^50, the lowest first.
  template <std::size_t Count>
  U64 residue(const U64 (&digits)[Count]) const {
    Lanes50::Vector sum = {};
    for (std::size_t i = 0; i < Count; ++i) {
      const auto term = Lanes50::multiply(Lanes50::from_integers(__m256i(digits[i])), powers[i], m);
      sum = i == 0 ? term : Lanes50::add(sum, term, m);
    }
    return U64(Lanes50::to_integers(sum));
  }

  static U64 broadcast_half(const void* half) {
    return U64(_mm256_broadcastd_epi32(_mm_loadu_si32(half)));
  }

  Lanes50::Moduli m;
  Lanes50::Multiplier powers[3];
};

/// Products of residues below 2^28, of which 256 fit in a lane.
struct PlainScheme : LongScheme<std::uint32_t> {
  using LongScheme::LongScheme;
  using Entry = std::uint32_t;
  using Columns = U64;
  using Sum = U64;

  static constexpr std::uint64_t max_prime = low_bits(28);
  static constexpr std::size_t rows = 6;
  static constexpr std::size_t vectors = 2;

  static R::U32 encode_a(R::U32 residues) { return residues; }
  static U64 encode_b(const U64* one) { return *one; }
  static U64 broadcast(const Entry* one) { return broadcast_half(one); }
  static Sum step(Sum sum, U64 a, U64 b) { return sum + R::multiply_halves(a, b); }
  U64 finish(Sum sum) const { return residue({sum & low_bits(50), sum >> 50}); }
};

/// Sums the products modulo 2^64, and their high halves exactly. The low halves add up to less
/// than 2^40, so the two sums give them.
struct CarryScheme : PlainScheme {
  using PlainScheme::PlainScheme;

  struct Sum {
    U64 wrapped;
    U64 high;
  };

  static constexpr std::uint64_t max_prime = low_bits(32);
  static constexpr std::size_t rows = 3;

  static Sum step(const Sum& sum, U64 a, U64 b) {
    const U64 product = R::multiply_halves(a, b);
    return {sum.wrapped + product, sum.high + (product >> 32)};
  }
  U64 finish(const Sum& sum) const {
    const U64 above_32 = sum.high + ((sum.wrapped - (sum.high << 32)) >> 32);
    return residue({sum.wrapped & low_bits(50), above_32 >> 18});
  }
};

/// Karatsuba's three products of 25-bit digits. Each is below 2^52.
struct KaratsubaScheme : LongScheme<std::uint64_t> {
  using LongScheme::LongScheme;
  using Entry = std::uint64_t;

  struct Columns {
    U64 low;
    U64 both;
    U64 high;
  };
  using Sum = Columns;

  static constexpr std::uint64_t max_prime = low_bits(tuned_prime_bits);
  static constexpr std::size_t rows = 3;
  static constexpr std::size_t vectors = 1;

  static U64 encode_a(U64 residues) { return (residues & low_bits(25)) | residues >> 25 << 32; }
  static Columns digits(U64 low, U64 high) { return {low, low + high, high}; }
  static Columns encode_b(const U64* one) { return digits(*one & low_bits(25), *one >> 25); }
  static Columns broadcast(const Entry* one) {
    return digits(broadcast_half(one), broadcast_half(reinterpret_cast<const std::byte*>(one) + 4));
  }
  static Sum step(const Sum& sum, const Columns& a, const Columns& b) {
    return {sum.low + R::multiply_halves(a.low, b.low),
            sum.both + R::multiply_halves(a.both, b.both),
            sum.high + R::multiply_halves(a.high, b.high)};
  }
  U64 finish(const Sum& sum) const {
    const U64 middle = sum.both - sum.low - sum.high;
    const U64 low = sum.low + ((middle & low_bits(25)) << 25);
    const U64 high = sum.high + (middle >> 25) + (low >> 50);
    return residue({low & low_bits(50), high & low_bits(50), high >> 50});
  }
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
    return product_kernels<Word, DoubleScheme<Registers>, PlainScheme, CarryScheme>(strassen);
  } else {
    return product_kernels<Word, KaratsubaScheme, ToomScheme<Registers>>(strassen);
  }
}

template ProductKernels<std::uint8_t> ProductKernels<std::uint8_t>::avx2();
template ProductKernels<std::uint16_t> ProductKernels<std::uint16_t>::avx2();
template ProductKernels<std::uint32_t> ProductKernels<std::uint32_t>::avx2();
template ProductKernels<std::uint64_t> ProductKernels<std::uint64_t>::avx2();

}  // namespace residua::simd
