#pragma once

// Every intrinsic that the level avx512 uses, and what emulates it with SSE2 alone.
//
// Give a new intrinsic a line here. Take SIMDe's if both 0.7.4 and 0.8 have it, and if it acts as
// the instruction does: SIMDe's masked loads read masked-off memory, and its FMA rounds twice.
// Otherwise write it in own_intrinsics.hpp, and give it a line in ../probes.cpp, which compares it
// with the hardware.

#include <simde/x86/avx512.h>
#include <simde/x86/clmul.h>
#include <simde/x86/gfni.h>

#include <cstdint>
#include <functional>

#include "tests/emulation/avx512/own_intrinsics.hpp"

using __m256 = simde__m256;
using __m256d = simde__m256d;
using __m256i = simde__m256i;
using __m512 = simde__m512;
using __m512d = simde__m512d;
using __m512i = simde__m512i;
using __mmask8 = std::uint8_t;
using __mmask16 = std::uint16_t;
using __mmask32 = std::uint32_t;
using __mmask64 = std::uint64_t;

#define _MM_FROUND_NO_EXC SIMDE_MM_FROUND_NO_EXC
#define _MM_FROUND_TO_ZERO SIMDE_MM_FROUND_TO_ZERO
#define _MM_PERM_CCAA 0b10'10'00'00
#define _MM_PERM_DDBB 0b11'11'01'01

// SIMDe's.
#define _mm_clmulepi64_si128 simde_mm_clmulepi64_si128
#define _mm_cvtsi64_si128 simde_mm_cvtsi64_si128
#define _mm_loadl_epi64 simde_mm_loadl_epi64
#define _mm_loadu_si128 simde_mm_loadu_si128
#define _mm_loadu_si32 simde_mm_loadu_si32
#define _mm_storeu_si128 simde_mm_storeu_si128
#define _mm_unpackhi_epi64 simde_mm_unpackhi_epi64
#define _mm_unpacklo_epi64 simde_mm_unpacklo_epi64
#define _mm512_add_epi64 simde_mm512_add_epi64
#define _mm512_and_si512 simde_mm512_and_si512
#define _mm512_broadcastd_epi32 simde_mm512_broadcastd_epi32
#define _mm512_broadcastq_epi64 simde_mm512_broadcastq_epi64
#define _mm512_castsi512_si128 simde_mm512_castsi512_si128
#define _mm512_castsi512_si256 simde_mm512_castsi512_si256
#define _mm512_clmulepi64_epi128 simde_mm512_clmulepi64_epi128
#define _mm512_dpbusd_epi32 simde_mm512_dpbusd_epi32
#define _mm512_dpwssd_epi32 simde_mm512_dpwssd_epi32
#define _mm512_gf2p8affine_epi64_epi8 simde_mm512_gf2p8affine_epi64_epi8
#define _mm512_loadu_si512 simde_mm512_loadu_si512
#define _mm512_mask_blend_epi8 simde_mm512_mask_blend_epi8
#define _mm512_mask_xor_epi64 simde_mm512_mask_xor_epi64
#define _mm512_maskz_permutexvar_epi8 simde_mm512_maskz_permutexvar_epi8
#define _mm512_maskz_set1_epi8 simde_mm512_maskz_set1_epi8
#define _mm512_min_epu64 simde_mm512_min_epu64
#define _mm512_movepi8_mask simde_mm512_movepi8_mask
#define _mm512_mul_epu32 simde_mm512_mul_epu32
#define _mm512_mul_pd simde_mm512_mul_pd
#define _mm512_permutex2var_epi8 simde_mm512_permutex2var_epi8
#define _mm512_permutexvar_epi64 simde_mm512_permutexvar_epi64
#define _mm512_permutexvar_epi8 simde_mm512_permutexvar_epi8
#define _mm512_set1_epi64 simde_mm512_set1_epi64
#define _mm512_set1_pd simde_mm512_set1_pd
#define _mm512_set_epi64 simde_mm512_set_epi64
#define _mm512_setr_epi64 simde_mm512_setr_epi64
#define _mm512_setzero_si512 simde_mm512_setzero_si512
#define _mm512_slli_epi64 simde_mm512_slli_epi64
#define _mm512_srli_epi64 simde_mm512_srli_epi64
#define _mm512_storeu_si512 simde_mm512_storeu_si512
#define _mm512_sub_epi64 simde_mm512_sub_epi64
#define _mm512_ternarylogic_epi64 simde_mm512_ternarylogic_epi64
#define _mm512_test_epi8_mask simde_mm512_test_epi8_mask
#define _mm512_testn_epi64_mask simde_mm512_testn_epi64_mask
#define _mm512_unpackhi_epi64 simde_mm512_unpackhi_epi64
#define _mm512_unpacklo_epi64 simde_mm512_unpacklo_epi64

// Our own.
#define _bzhi_u32 emulation::low_bits<std::uint32_t>
#define _bzhi_u64 emulation::low_bits<std::uint64_t>
#define _pext_u64 emulation::extract_bits
#define _tzcnt_u64 emulation::trailing_zeros
#define _mm_mask_storeu_epi8 emulation::masked_store<__m128i, std::uint8_t>
#define _mm_maskz_loadu_epi8 emulation::masked_load<__m128i, std::uint8_t>
#define _mm256_mask_storeu_epi8 emulation::masked_store<__m256i, std::uint8_t>
#define _mm256_maskz_loadu_epi8 emulation::masked_load<__m256i, std::uint8_t>
#define _mm512_alignr_epi64 emulation::align_words
#define _mm512_bsrli_epi128 emulation::shift_bytes_right
#define _mm512_cvtepi64_pd emulation::convert<__m512d, double, std::int64_t>
#define _mm512_cvtepu16_epi32 emulation::convert<__m512i, std::uint32_t, std::uint16_t>
#define _mm512_cvtepu32_epi64 emulation::convert<__m512i, std::uint64_t, std::uint32_t>
#define _mm512_cvtepu64_pd emulation::convert<__m512d, double, std::uint64_t>
#define _mm512_cvtepu8_epi32 emulation::convert<__m512i, std::uint32_t, std::uint8_t>
#define _mm512_cvtpd_epi64 emulation::round_doubles
#define _mm512_cvtps_epi32 emulation::round_floats
#define _mm512_cvttpd_epu64 emulation::truncate_to_unsigned
#define _mm512_div_round_pd emulation::with_rounding<std::divides<>>
#define _mm512_fmadd_pd emulation::fused_multiply_add
#define _mm512_madd52hi_epu64 emulation::add_product_bits<52>
#define _mm512_madd52lo_epu64 emulation::add_product_bits<0>
#define _mm512_mask_shuffle_epi32 emulation::masked_shuffle
#define _mm512_mask_storeu_epi64 emulation::masked_store<__m512i, std::uint64_t>
#define _mm512_mask_storeu_epi8 emulation::masked_store<__m512i, std::uint8_t>
#define _mm512_maskz_loadu_epi64 emulation::masked_load<__m512i, std::uint64_t>
#define _mm512_maskz_loadu_epi8 emulation::masked_load<__m512i, std::uint8_t>
#define _mm512_mul_round_pd emulation::with_rounding<std::multiplies<>>
#define _mm512_mulhi_epu16 emulation::multiply_high
#define _mm512_reduce_add_epi64 emulation::sum_of_words
