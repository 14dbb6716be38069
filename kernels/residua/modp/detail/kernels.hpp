#pragma once

#include "residua/modp/field.hpp"
#include "residua/simd/dispatch.hpp"
#include "residua/simd/modp_kernels.hpp"

namespace residua::modp::detail {

/// The micro-kernels of the active level, or the portable ones for a prime that it cannot take.
template <class Word>
const simd::ResidueKernels<Word>& residue_kernels(const PrimeField<Word>& field) {
  using Table = simd::ResidueKernels<Word>;
  const Table& active = simd::kernels<Table>();
  if (sizeof(Word) < 8 || field.constants().p >> simd::tuned_prime_bits == 0) {
    return active;
  }
  static const Table portable = Table::portable();
  return portable;
}

template <class Word>
const simd::ProductKernel<Word>& product_kernel(const PrimeField<Word>& field) {
  const simd::ProductKernel<Word>* choice = simd::kernels<simd::ProductKernels<Word>>().choices;
  while (field.modulus() > choice->max_prime) {
    ++choice;
  }
  return *choice;
}

}  // namespace residua::modp::detail
