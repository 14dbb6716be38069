#include "tests/emulation/probes.hpp"

#include <immintrin.h>

#include <cstring>

#include "residua/simd/avx512/assembly.hpp"

namespace emulation {
namespace {

using namespace residua::simd::avx512;

template <class Vector>
Vector as(const Register& from) {
  Vector vector;
  std::memcpy(&vector, &from, sizeof vector);
  return vector;
}

template <class Value>
void put(Register& to, Value value) {
  std::memcpy(&to, &value, sizeof value);
}

#define PROBE(name, ...)                                 \
  Probe {                                                \
    name, [](const Operands& in, Register& out) {        \
      [[maybe_unused]] const auto a = as<__m512i>(in.a); \
      [[maybe_unused]] const auto b = as<__m512i>(in.b); \
      [[maybe_unused]] const auto c = as<__m512i>(in.c); \
      __VA_ARGS__;                                       \
    }                                                    \
  }
#define STATEMENT(call) PROBE(#call, call)
#define VALUE(call) PROBE(#call, put(out, call))

constexpr int toward_zero = _MM_FROUND_TO_ZERO | _MM_FROUND_NO_EXC;

constexpr Probe probes[] = {
    VALUE(_bzhi_u32(in.a.words[0], in.mask % 300)),
    VALUE(_bzhi_u64(in.a.words[0], in.mask % 300)),
    VALUE(_pext_u64(in.a.words[0], in.mask)),
    VALUE(_tzcnt_u64(in.mask)),

    VALUE(_mm_maskz_loadu_epi8(in.mask, &in.a)),
    VALUE(_mm256_maskz_loadu_epi8(in.mask, &in.a)),
    VALUE(_mm512_maskz_loadu_epi8(in.mask, &in.a)),
    VALUE(_mm512_maskz_loadu_epi64(in.mask, &in.a)),
    STATEMENT(_mm_mask_storeu_epi8(&out, in.mask, as<__m128i>(in.a))),
    STATEMENT(_mm256_mask_storeu_epi8(&out, in.mask, as<__m256i>(in.a))),
    STATEMENT(_mm512_mask_storeu_epi8(&out, in.mask, a)),
    STATEMENT(_mm512_mask_storeu_epi64(&out, in.mask, a)),

    VALUE(_mm512_alignr_epi64(a, b, 2)),
    VALUE(_mm512_alignr_epi64(a, b, 7)),
    VALUE(_mm512_bsrli_epi128(a, 3)),
    VALUE(_mm512_bsrli_epi128(a, 8)),
    VALUE(_mm512_mask_shuffle_epi32(a, in.mask, b, _MM_PERM_CCAA)),
    VALUE(_mm512_mask_shuffle_epi32(a, in.mask, b, _MM_PERM_DDBB)),

    VALUE(_mm512_madd52hi_epu64(a, b, c)),
    VALUE(_mm512_madd52lo_epu64(a, b, c)),
    VALUE(_mm512_mulhi_epu16(a, b)),
    // GCC adds the last two words as signed numbers, which must not overflow.
    VALUE(_mm512_reduce_add_epi64(a >> 3)),

    VALUE(_mm512_cvtepu8_epi32(as<__m128i>(in.a))),
    VALUE(_mm512_cvtepu16_epi32(as<__m256i>(in.a))),
    VALUE(_mm512_cvtepu32_epi64(as<__m256i>(in.a))),
    VALUE(_mm512_cvtepi64_pd(a)),
    VALUE(_mm512_cvtepu64_pd(a)),
    VALUE(_mm512_cvtpd_epi64(__m512d(a))),
    VALUE(_mm512_cvttpd_epu64(__m512d(a))),
    VALUE(_mm512_cvtps_epi32(__m512(a))),

    VALUE(_mm512_div_round_pd(__m512d(a), __m512d(b), toward_zero)),
    VALUE(_mm512_mul_round_pd(__m512d(a), __m512d(b), toward_zero)),
    VALUE(_mm512_fmadd_pd(__m512d(a), __m512d(b), __m512d(c))),

    // Assembly on the hardware, and intrinsics in the emulation.
    VALUE(vpdpbusd(a, b, c)),
    VALUE(vpdpwssd(a, b, c)),
    VALUE(vpmadd52huq(a, b, c)),
    VALUE(vpmadd52luq(a, b, c)),
};

}  // namespace

#if defined(__AVX512F__)
constinit const Probes hardware_probes = {probes, sizeof probes / sizeof(Probe)};
#else
constinit const Probes emulated_probes = {probes, sizeof probes / sizeof(Probe)};
#endif

}  // namespace emulation
