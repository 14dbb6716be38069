#pragma once

#include <immintrin.h>

/// All of the level's inline assembly. With the intrinsics of these instructions, GCC 12 copies
/// each sum of a tile to another register and back. A Vector is any vector type of 64 bytes.
namespace residua::simd::avx512 {

#if defined(__AVX512F__)

template <class Vector>
Vector vpdpbusd(Vector sum, Vector a, Vector b) {
  asm("vpdpbusd %2, %1, %0" : "+v"(sum) : "v"(a), "v"(b));
  return sum;
}

template <class Vector>
Vector vpdpwssd(Vector sum, Vector a, Vector b) {
  asm("vpdpwssd %2, %1, %0" : "+v"(sum) : "v"(a), "v"(b));
  return sum;
}

template <class Vector>
Vector vpmadd52luq(Vector sum, Vector a, Vector b) {
  asm("vpmadd52luq %2, %1, %0" : "+v"(sum) : "v"(a), "v"(b));
  return sum;
}

template <class Vector>
Vector vpmadd52huq(Vector sum, Vector a, Vector b) {
  asm("vpmadd52huq %2, %1, %0" : "+v"(sum) : "v"(a), "v"(b));
  return sum;
}

/// Keeps the compiler from reading the value from memory again at each use.
template <class Vector>
Vector in_register(Vector value) {
  asm("" : "+v"(value));
  return value;
}

#else

/// The same for tests/emulation, which can replace intrinsics but not assembly.
inline namespace by_intrinsics {

template <class Vector>
Vector vpdpbusd(Vector sum, Vector a, Vector b) {
  return Vector(_mm512_dpbusd_epi32(__m512i(sum), __m512i(a), __m512i(b)));
}

template <class Vector>
Vector vpdpwssd(Vector sum, Vector a, Vector b) {
  return Vector(_mm512_dpwssd_epi32(__m512i(sum), __m512i(a), __m512i(b)));
}

template <class Vector>
Vector vpmadd52luq(Vector sum, Vector a, Vector b) {
  return Vector(_mm512_madd52lo_epu64(__m512i(sum), __m512i(a), __m512i(b)));
}

template <class Vector>
Vector vpmadd52huq(Vector sum, Vector a, Vector b) {
  return Vector(_mm512_madd52hi_epu64(__m512i(sum), __m512i(a), __m512i(b)));
}

template <class Vector>
Vector in_register(Vector value) {
  return value;
}

}  // namespace by_intrinsics

#endif

}  // namespace residua::simd::avx512
