#include "experiments/workloads/modp/multiply_peak.hpp"

#include <cmath>
#include <memory>

#include "residua/bench.hpp"
#include "residua/simd/level.hpp"

namespace residua::bench {
namespace {

/// Enough independent sums to hide an instruction's latency, and few enough for 16 registers.
constexpr int sum_count = 12;

struct Loop {
  /// Adds products of ones to every sum `rounds` times, and returns the total of the first lanes.
  std::uint32_t (*run)(std::uint64_t rounds);
  /// What one instruction multiplies, in all and for one lane.
  int products;
  int products_in_lane;
  /// The machine's products in one product of residues.
  int pieces;
};

#if defined(__x86_64__)

enum class Factors { bytes, pairs, words };

/// 64 bits of factors that are all 1.
constexpr std::uint64_t ones_of(Factors factors) {
  if (factors == Factors::words) {
    return 1;
  }
  return factors == Factors::bytes ? 0x0101010101010101 : 0x0001000100010001;
}

template <Factors Kind>
[[gnu::target("avx512f")]] std::uint32_t spin_avx512(std::uint64_t rounds) {
  using Vector = std::uint64_t __attribute__((vector_size(64)));
  const Vector ones = Vector{} + ones_of(Kind);
  Vector sums[sum_count] = {};
  for (; rounds > 0; --rounds) {
#pragma GCC unroll 12
    for (Vector& sum : sums) {
      // NOLINTBEGIN(bugprone-branch-clone): the check does not look into asm.
      if constexpr (Kind == Factors::bytes) {
        asm volatile("vpdpbusd %1, %1, %0" : "+v"(sum) : "v"(ones));
      } else if constexpr (Kind == Factors::pairs) {
        asm volatile("vpdpwssd %1, %1, %0" : "+v"(sum) : "v"(ones));
      } else {
        asm volatile("vpmadd52luq %1, %1, %0" : "+v"(sum) : "v"(ones));
      }
      // NOLINTEND(bugprone-branch-clone)
    }
  }
  std::uint32_t total = 0;
#pragma GCC unroll 12
  for (const Vector& sum : sums) {
    total += sum[0];
  }
  return total;
}

template <Factors Kind>
[[gnu::target("avx2")]] std::uint32_t spin_avx2(std::uint64_t rounds) {
  using Vector = std::uint64_t __attribute__((vector_size(32)));
  const Vector ones = Vector{} + ones_of(Kind);
  Vector sums[sum_count] = {};
  for (; rounds > 0; --rounds) {
#pragma GCC unroll 12
    for (Vector& sum : sums) {
      Vector product;
      if constexpr (Kind == Factors::pairs) {  // NOLINT(bugprone-branch-clone)
        asm volatile("vpmaddwd %1, %1, %0" : "=x"(product) : "x"(ones));
      } else {
        asm volatile("vpmuludq %1, %1, %0" : "=x"(product) : "x"(ones));
      }
      sum += product;
    }
  }
  std::uint32_t total = 0;
#pragma GCC unroll 12
  for (const Vector& sum : sums) {
    total += sum[0];
  }
  return total;
}

#endif

/// Above 12 bits, a sum of 32 bits has room for too few whole products, so a factor is cut in two.
/// IFMA gives half of a product at a time, and AVX2 needs Karatsuba's three beyond 32 bits.
Loop loop_for([[maybe_unused]] std::uint64_t p) {
#if defined(__x86_64__)
  const int short_pieces = p >> 12 == 0 ? 1 : 2;
  if (simd::active_level() == simd::Level::avx512) {
    if (p >> 8 == 0) {
      return {spin_avx512<Factors::bytes>, 64, 4, 1};
    }
    return p >> 16 == 0 ? Loop{spin_avx512<Factors::pairs>, 32, 2, short_pieces}
                        : Loop{spin_avx512<Factors::words>, 8, 1, p >> 26 == 0 ? 1 : 2};
  }
  if (simd::active_level() == simd::Level::avx2) {
    return p >> 16 == 0 ? Loop{spin_avx2<Factors::pairs>, 16, 2, short_pieces}
                        : Loop{spin_avx2<Factors::words>, 4, 1, p >> 32 == 0 ? 1 : 3};
  }
#endif
  throw Unsupported("the peak is measured only with vector instructions");
}

}  // namespace

Trial multiply_peak(double products, std::uint64_t p) {
  const Loop loop = loop_for(p);
  const auto rounds =
      static_cast<std::uint64_t>(std::ceil(products * loop.pieces / loop.products / sum_count));
  const auto total = std::make_shared<std::uint32_t>();
  return {[=] { *total = loop.run(rounds); },
          [=](std::size_t /*runs*/) {
            return *total == static_cast<std::uint32_t>(rounds * sum_count * loop.products_in_lane);
          },
          nullptr, [=](Damage /*where*/) { *total ^= 1; }};
}

}  // namespace residua::bench
