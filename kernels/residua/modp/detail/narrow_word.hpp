#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "residua/core/matrix.hpp"
#include "residua/modp/field.hpp"
#include "residua/simd/active_tuning.hpp"

/// A prime that is short for its word gets the faster kernels of a narrower one, on copies.
namespace residua::modp::detail {

/// Requires views of one shape with column strides of 1, and entries that fit.
template <class From, class To>
void convert_words(MatrixIn<From> from, MatrixOut<To> to) {
  for (std::size_t i = 0; i < from.rows(); ++i) {
    std::copy_n(from.row(i).data(), from.cols(), to.row(i).data());
  }
}

template <class Narrow, class Word>
Matrix<Narrow> narrowed(MatrixIn<Word> a) {
  Matrix<Narrow> copy(a.rows(), a.cols());
  convert_words<Word, Narrow>(a, copy);
  return copy;
}

/// Whether products in this Word take the modulus, which may be a composite that has_word_product
/// allows. The kernels end at the greatest prime of their Word, and those of 16 bits use
/// Montgomery's method from 2^12 on.
template <class Word>
bool word_takes(std::uint64_t modulus) {
  if constexpr (sizeof(Word) == 1) {
    return modulus <= 251;
  } else if constexpr (sizeof(Word) == 2) {
    return modulus < 4096 || (modulus <= 65521 && modulus % 2 != 0);
  } else {
    return modulus >> 32 == 0;
  }
}

template <class Narrow, class Word, class Function>
bool with_field_of(const PrimeField<Word>& field, const Function& function) {
  if constexpr (sizeof(Narrow) < sizeof(Word)) {
    if (word_takes<Narrow>(field.modulus())) {
      function(PrimeField<Narrow>(field.modulus(), KnownPrime{}));
      return true;
    }
  }
  return false;
}

/// Calls `function` with the field in the narrowest word, if that is narrower than Word and copies
/// pay for matrices whose least dimension is `side`. Returns whether it did.
template <class Word, class Function>
bool with_narrower_field(const PrimeField<Word>& field, std::size_t side,
                         const Function& function) {
  return side >= simd::tuning().modp.least_narrowed_side &&
         (with_field_of<std::uint8_t>(field, function) ||
          with_field_of<std::uint16_t>(field, function) ||
          with_field_of<std::uint32_t>(field, function));
}

}  // namespace residua::modp::detail
