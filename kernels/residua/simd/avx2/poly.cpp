#include "residua/simd/avx2/anchored_sums.hpp"
#include "residua/simd/avx2/carryless.hpp"
#include "residua/simd/avx2/integer_sum.hpp"
#include "residua/simd/avx2/lanes50.hpp"
#include "residua/simd/avx2/lazy_butterflies.hpp"
#include "residua/simd/avx2/registers.hpp"
#include "residua/simd/generic/poly/convolution.hpp"
#include "residua/simd/generic/poly/table.hpp"
#include "residua/simd/generic/poly/wide_primes.hpp"

namespace residua::simd {
namespace avx2 {
namespace {

/// A word holds the bits of a double of at most 0.76 p in magnitude, so that three products stay
/// below 2 p^2.
struct StepArithmetic {
  using Word = std::uint64_t;
  using Factor = __m256d;
  static constexpr std::size_t width = Lanes50::width;

  static __m256d broadcast(Word word) { return _mm256_castsi256_pd(_mm256_set1_epi64x(word)); }
  static __m256d load(const Word* from) {
    return _mm256_loadu_pd(reinterpret_cast<const double*>(from));
  }
  static void store(Word* to, __m256d value) {
    _mm256_storeu_pd(reinterpret_cast<double*>(to), value);
  }

  static bool is_zero(Word word) { return word << 1 == 0; }
  static Word negate(Word word) { return word ^ Word{1} << 63; }

  Factor factor(Word w, Word x) const {
    return sums.reduce(sums.product(broadcast(w), broadcast(x)));
  }
  Factor factor(Word w, Word x, Word y, Word z) const {
    const AnchoredSums::Sum first = sums.product(broadcast(w), broadcast(x));
    return sums.reduce(AnchoredSums::plus_product(first, broadcast(y), broadcast(z)));
  }

  void combine(Word* a, const Word* b, const generic::StepFactors<StepArithmetic>& factors) const {
    AnchoredSums::Sum sum = sums.product(load(a), factors.scale);
    sum = AnchoredSums::plus_product(sum, load(b - 1), factors.high);
    store(a, sums.reduce(AnchoredSums::plus_product(sum, load(b), factors.low)));
  }

  void from_residues(Word* words, std::size_t size) const {
    for (std::size_t i = 0; i < size; i += width) {
      store(words + i, sums.balanced(Lanes50::load(words + i)));
    }
  }

  void to_residues(Word* words, std::size_t size) const {
    for (std::size_t i = 0; i < size; i += width) {
      sums.store(words + i, load(words + i));
    }
  }

  AnchoredSums sums;
};

void euclid_steps(RemainderPair<std::uint64_t>& pair, std::size_t least_size,
                  const Modulus& prime) {
  if (prime.p >> tuned_prime_bits != 0) {
    generic::wide_euclid_steps<Registers>(pair, least_size, prime);
    return;
  }
  const StepArithmetic arithmetic = {AnchoredSums(prime)};
  const RemainderPair<std::uint64_t> before = pair;
  arithmetic.from_residues(before.a, before.a_size);
  arithmetic.from_residues(before.b, before.b_size);
  generic::euclid_steps(pair, least_size, PolyKernels::max_gap, arithmetic);
  arithmetic.to_residues(before.a, before.a_size);
  arithmetic.to_residues(before.b, before.b_size);
}

// Enough independent sums to hide the latency of a multiply-add.
constexpr std::size_t tile_vectors = 4;
constexpr std::size_t tile_size = tile_vectors * Lanes50::width;

// This many products of numbers from -p/2 to p/2 stay below 2 p^2.
constexpr std::size_t terms_per_reduction = 8;

/// A tile of PolyKernels::convolve, with balanced doubles for its factors.
void convolve_tile(std::uint64_t* out, const double* factors, std::size_t terms, const double* b,
                   const AnchoredSums& sums) {
  constexpr std::size_t width = Lanes50::width;
  AnchoredSums::Sum tile[tile_vectors];
  for (std::size_t v = 0; v < tile_vectors; ++v) {
    tile[v] = sums.start(Lanes50::load(out + v * width));
  }
  for (std::size_t j = 0; j < terms;) {
    const std::size_t end = j + terms_per_reduction < terms ? j + terms_per_reduction : terms;
#pragma GCC unroll 2
    for (; j < end; ++j) {
      const __m256d factor = _mm256_set1_pd(factors[j]);
      for (std::size_t v = 0; v < tile_vectors; ++v) {
        tile[v] = AnchoredSums::plus_product(tile[v], _mm256_loadu_pd(b - j + v * width), factor);
      }
    }
    for (AnchoredSums::Sum& sum : tile) {
      sum = sums.start(sums.reduce(sum));
    }
  }
  for (std::size_t v = 0; v < tile_vectors; ++v) {
    sums.store(out + v * width, tile[v].low);
  }
}

void convolve_doubles(std::uint64_t* out, std::size_t count, const std::uint64_t* factors,
                      std::size_t terms, const std::uint64_t* b, const Modulus& prime) {
  constexpr std::size_t width = Lanes50::width;
  constexpr std::size_t block = PolyKernels::block;
  constexpr std::size_t chunk = 8 * block;
  const AnchoredSums sums(prime);
  alignas(64) double balanced[block];
  for (std::size_t j = 0; j < terms; j += width) {
    const __m256d residues =
        j + width <= terms ? Lanes50::load(factors + j) : Lanes50::load(factors + j, terms - j);
    _mm256_store_pd(balanced + j, sums.balanced(residues));
  }
  alignas(64) double window[block + chunk];
  for (std::size_t first = 0; first < count; first += chunk) {
    const std::size_t rest = (count - first + tile_size - 1) / tile_size * tile_size;
    const std::size_t size = rest < chunk ? rest : chunk;
    for (std::size_t i = (block - terms) / width * width; i < block + size; i += width) {
      _mm256_store_pd(window + i, sums.balanced(Lanes50::load(b - block + first + i)));
    }
    for (std::size_t i = 0; i < size; i += tile_size) {
      convolve_tile(out + first + i, balanced, terms, window + block + i, sums);
    }
  }
}

void convolve(std::uint64_t* out, std::size_t count, const std::uint64_t* factors,
              std::size_t terms, const std::uint64_t* b, const Modulus& prime) {
  const auto kernel = prime.p >> IntegerSum::prime_bits == 0 ? generic::convolve<IntegerSum>
                      : prime.p >> tuned_prime_bits == 0     ? convolve_doubles
                                                             : generic::wide_convolve<Registers>;
  kernel(out, count, factors, terms, b, prime);
}

}  // namespace
}  // namespace avx2

PolyKernels PolyKernels::avx2() {
  return generic::poly_kernels<avx2::Registers, avx2::LazyButterflies,
                               avx2::Carryless<avx2::Registers>>(avx2::euclid_steps,
                                                                 avx2::convolve);
}

}  // namespace residua::simd
