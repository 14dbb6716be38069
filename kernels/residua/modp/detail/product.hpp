#pragma once

#include "residua/core/view.hpp"
#include "residua/modp/field.hpp"
#include "residua/simd/modp_kernels.hpp"

namespace residua::modp::detail {

using simd::Update;

/// Whether update_with_product on 64-bit words works modulo n even if that is composite. It never
/// divides by a residue, but above 2^50 it divides by 2 and by 3.
inline bool has_word_product(std::uint64_t n) {
  return n >> simd::tuned_prime_bits == 0 || (n >> 63 == 0 && n % 2 != 0 && n % 3 != 0);
}

/// Updates c with a b. Nothing is checked or copied: requires shapes that fit, column strides of
/// 1, and that c shares no element with a or b. On one thread, c may be b itself if it has at most
/// 16 rows, since b is then packed before it is overwritten.
template <class Word>
void update_with_product(const PrimeField<Word>& field, MatrixIn<Word> a, MatrixIn<Word> b,
                         MatrixOut<Word> c, Update update, int threads = 1);

}  // namespace residua::modp::detail
