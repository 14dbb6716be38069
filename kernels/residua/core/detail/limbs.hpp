#pragma once

#include <gmpxx.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>

/// Conversions between GMP's integers and machine words, for loops over many short integers.
namespace residua::detail {

/// 1 for an integer other than 0, and else 0.
inline std::size_t one_if_filled(const mpz_class& value) {
  return value.get_mpz_t()->_mp_size != 0 ? 1 : 0;
}

/// The magnitude modulo 2^64, without a branch. Even 0 has a limb that may be read.
inline mp_limb_t low_limb(const mpz_class& value) {
  return value.get_mpz_t()->_mp_d[0] & -mp_limb_t{one_if_filled(value)};
}

/// The value modulo 2^64.
inline std::uint64_t low_word(const mpz_class& value) {
  const auto negative = static_cast<std::uint64_t>(std::int64_t{value.get_mpz_t()->_mp_size} >> 63);
  return (low_limb(value) ^ negative) - negative;
}

/// Gives values to integers that are 0. Their memory comes from GMP's allocation function, so they
/// are ordinary integers, but the calls that lead to that function are spared.
class IntegerWriter {
 public:
  IntegerWriter() { mp_get_memory_functions(&allocate_, nullptr, nullptr); }

  void write(mpz_class& zero, std::int64_t value) const {
    if (value != 0) {
      const auto word = static_cast<mp_limb_t>(value);
      *limbs_of(zero, 1, value < 0) = value < 0 ? -word : word;
    }
  }

  /// From limbs in two's complement, the lowest first, which are overwritten.
  void write(mpz_class& zero, std::span<mp_limb_t> limbs) const {
    const bool negative = static_cast<std::int64_t>(limbs.back()) < 0;
    const mp_limb_t flip = negative ? ~mp_limb_t{0} : 0;
    mp_limb_t carry = negative ? 1 : 0;
    int size = 0;
    for (std::size_t i = 0; i < limbs.size(); ++i) {
      limbs[i] = (limbs[i] ^ flip) + carry;
      carry = limbs[i] == 0 ? carry : 0;
      size = limbs[i] == 0 ? size : static_cast<int>(i) + 1;
    }
    if (size > 0) {
      std::copy_n(limbs.data(), size, limbs_of(zero, size, negative));
    }
  }

 private:
  mp_limb_t* limbs_of(mpz_class& zero, int size, bool negative) const {
    const mpz_ptr value = zero.get_mpz_t();
    if (value->_mp_alloc == 0) {
      value->_mp_d = static_cast<mp_limb_t*>(allocate_(size * sizeof(mp_limb_t)));
      value->_mp_alloc = size;
    } else {
      mpz_limbs_write(value, size);
    }
    value->_mp_size = negative ? -size : size;
    return value->_mp_d;
  }

  void* (*allocate_)(std::size_t bytes) = nullptr;
};

}  // namespace residua::detail
