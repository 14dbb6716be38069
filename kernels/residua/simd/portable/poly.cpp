#include "residua/simd/generic/poly/convolution.hpp"
#include "residua/simd/generic/poly/exact_butterflies.hpp"
#include "residua/simd/generic/poly/table.hpp"
#include "residua/simd/portable/lanes50.hpp"
#include "residua/simd/portable/montgomery.hpp"

namespace residua::simd {
namespace portable {
namespace {

/// As wide as the vectors that every 64-bit CPU has.
struct PlainRegisters {
  static constexpr std::size_t bytes = 16;
  using U16 = generic::LaneVectorType<std::uint16_t, bytes>::Type;

  static U16 multiply_high(U16 a, U16 b) {
    U16 high = {};
    // As a loop, it is compiled to one instruction.
#pragma GCC unroll 1
    for (std::size_t lane = 0; lane < bytes / 2; ++lane) {
      high[lane] = static_cast<std::uint16_t>(std::uint32_t{a[lane]} * b[lane] >> 16);
    }
    return high;
  }
};

/// Three products are below p 2^64 for a prime of up to 62 bits. For a full one they are below 3/2
/// of that, and their reduction is below 2 p.
template <bool IsFull>
struct StepArithmetic : generic::MontgomeryFactors<Lanes50> {
  void combine(Word* a, const Word* b, const generic::StepFactors<StepArithmetic>& factors) const {
    const Word rest = reduce(Uint128{factors.scale} * *a + Uint128{factors.low} * b[0] +
                             Uint128{factors.high} * b[-1]);
    *a = IsFull ? Lanes50::below_p(rest, prime) : rest;
  }
};

void euclid_steps(RemainderPair<std::uint64_t>& pair, std::size_t least_size,
                  const Modulus& prime) {
  if (prime.p >> 62 == 0) {
    generic::montgomery_steps<StepArithmetic<false>>(pair, least_size, prime);
  } else {
    generic::montgomery_steps<StepArithmetic<true>>(pair, least_size, prime);
  }
}

/// For primes up to 2^59, where a block of products is below p 2^64.
struct ProductSum {
  using Lanes = Lanes50;
  using Reducer = Modulus;
  static constexpr int radix_bits = 64;

  static ProductSum start(std::size_t /*terms*/) { return {0}; }
  void add_product(std::uint64_t x, std::uint64_t y) { value += Uint128{x} * y; }
  std::uint64_t residue(const Modulus& prime) const { return divide(prime, value).remainder; }
  std::uint64_t over_radix(const Modulus& prime) const { return montgomery_reduce(prime, value); }

  Uint128 value;
};

/// PolyKernels::convolve for longer primes, whose sums would overflow. The factors are multiplied
/// by 2^64 first, which Montgomery's reduction undoes.
void convolve_wide(std::uint64_t* sums, std::size_t count, const std::uint64_t* factors,
                   std::size_t terms, const std::uint64_t* b, const Modulus& shared_prime) {
  const Modulus prime = shared_prime;
  std::uint64_t scaled[PolyKernels::block];
  for (std::size_t j = 0; j < terms; ++j) {
    scaled[j] = divide(prime, Uint128{factors[j]} << 64).remainder;
  }
  for (std::size_t i = 0; i < count; ++i) {
    Uint128 sum = 0;
    // Two products are below p 2^64, so one subtraction keeps the sum below that too.
    generic::in_runs<2>(terms, [&](std::size_t j, std::size_t run) {
      sum += Uint128{scaled[j]} * *(b + i - j);
      sum += run == 2 ? Uint128{scaled[j + 1]} * *(b + i - j - 1) : 0;
      const std::uint64_t high = Lanes50::below_p(static_cast<std::uint64_t>(sum >> 64), prime);
      sum = Uint128{high} << 64 | static_cast<std::uint64_t>(sum);
    });
    sums[i] = Lanes50::add(sums[i], montgomery_reduce(prime, sum), prime);
  }
}

void convolve(std::uint64_t* sums, std::size_t count, const std::uint64_t* factors,
              std::size_t terms, const std::uint64_t* b, const Modulus& prime) {
  const auto kernel = prime.p >> 59 == 0 ? generic::convolve<ProductSum> : convolve_wide;
  kernel(sums, count, factors, terms, b, prime);
}

/// Products without carries from integer products. Operands keep every fifth bit, so a column of a
/// product adds at most 13 ones, and its carries end before the next column that counts.
struct Carryless {
  static generic::WordPair product(std::uint64_t x, std::uint64_t y) {
    constexpr std::uint64_t comb = 0x1084210842108421;
    constexpr Uint128 long_comb = Uint128{comb} << 65 | comb;
    Uint128 result = 0;
    for (int column = 0; column < 5; ++column) {
      Uint128 sum = 0;
      for (int i = 0; i < 5; ++i) {
        sum ^= Uint128{x & comb << i} * (y & comb << (column + 5 - i) % 5);
      }
      result |= sum & long_comb << column;
    }
    return generic::WordPair{static_cast<std::uint64_t>(result),
                             static_cast<std::uint64_t>(result >> 64)};
  }
};

}  // namespace
}  // namespace portable

PolyKernels PolyKernels::portable() {
  return generic::poly_kernels<portable::PlainRegisters,
                               generic::ExactButterflies<portable::ProductSum>,
                               portable::Carryless>(portable::euclid_steps, portable::convolve);
}

}  // namespace residua::simd
