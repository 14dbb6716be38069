#pragma once

#include <immintrin.h>

#include <cstddef>
#include <cstdint>

#include "residua/simd/avx2/lanes50.hpp"

namespace residua::simd::avx2 {

/// The `Sum` of generic/poly/convolution.hpp for short primes. A block of their products is below
/// 2^50, so it is added up as an integer, and only its reduction takes doubles.
struct IntegerSum {
  static constexpr int prime_bits = 22;

  struct Lanes {
    using Vector = __m256i;
    static constexpr std::size_t width = Lanes50::width;

    static Vector broadcast(std::uint64_t value) { return _mm256_set1_epi64x(value); }
    static Vector moduli(const Modulus& prime) { return broadcast(prime.p); }
    static Vector load(const std::uint64_t* from) {
      return _mm256_loadu_si256(reinterpret_cast<const __m256i*>(from));
    }
    static void store(std::uint64_t* to, Vector value) {
      _mm256_storeu_si256(reinterpret_cast<__m256i*>(to), value);
    }
    static Vector add(Vector a, Vector b, Vector p) {
      return _mm256_min_epu32(a + b, _mm256_sub_epi32(a + b, p));
    }
  };

  struct Reducer {
    explicit Reducer(const Modulus& prime)
        : moduli(Lanes50::moduli(prime)), one(Lanes50::prepare(Lanes50::broadcast(1), moduli)) {}

    Lanes50::Moduli moduli;
    Lanes50::Multiplier one;
  };

  static IntegerSum start(std::size_t /*terms*/) { return {_mm256_setzero_si256()}; }
  void add_product(__m256i x, __m256i y) { value += _mm256_mul_epu32(x, y); }
  __m256i residue(const Reducer& reducer) const {
    return Lanes50::to_integers(
        Lanes50::multiply(Lanes50::from_integers(value), reducer.one, reducer.moduli));
  }

  __m256i value;
};

}  // namespace residua::simd::avx2
