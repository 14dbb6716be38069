#include "residua/gf2n/detail/tables.hpp"

#include <algorithm>
#include <bit>
#include <cstddef>
#include <functional>
#include <string>

#include "residua/core/error.hpp"
#include "residua/gf2n/detail/arithmetic.hpp"
#include "residua/gf2n/detail/interpolation.hpp"
#include "residua/gf2n/detail/long_polynomial.hpp"
#include "residua/gf2n/detail/thresholds.hpp"
#include "residua/simd/dispatch.hpp"

namespace residua::gf2n::detail {
namespace {

using Bytes = residua::detail::AlignedVector<std::uint8_t>;

/// floor(x^128 / F) - x^64 for F = x^64 + lower_terms, by long division.
std::uint64_t barrett_reciprocal(std::uint64_t lower_terms) {
  std::uint64_t quotient = 0;
  std::uint64_t rest = lower_terms;
  for (int i = 0; i < 64; ++i) {
    const std::uint64_t bit = rest >> 63;
    quotient = quotient << 1 | bit;
    rest = rest << 1 ^ (lower_terms & -bit);
  }
  return quotient;
}

/// Writes the planes^2 maps that multiply by x^exponent.
void write_maps_of_power(const Tables& tables, std::size_t exponent, std::uint8_t* entry) {
  const std::size_t planes = tables.constants.planes;
  const LongPolynomial modulus = with_leading_term(tables.polynomial);
  LongPolynomial power = LongPolynomial{1} << exponent;
  for (std::size_t from = 0; from < planes; ++from) {
    std::uint64_t images[simd::gf2n::max_planes] = {};
    for (int bit = 0; bit < 8; ++bit, power <<= 1) {
      power = remainder(power, modulus);
      for (std::size_t to = 0; to < planes; ++to) {
        images[to] |= static_cast<std::uint64_t>(power >> 8 * to & 0xff) << 8 * bit;
      }
    }
    for (std::size_t to = 0; to < planes; ++to) {
      tables.kernels.make_map(images[to], entry + (from * planes + to) * tables.kernels.map_bytes);
    }
  }
}

/// Constants::maps. Each level stores a map so that the sum of two is the XOR of their bytes.
Bytes make_maps(const Tables& tables) {
  using simd::gf2n::line_bytes;
  const std::size_t planes = tables.constants.planes;
  const std::size_t used = planes * planes * tables.kernels.map_bytes;
  const std::size_t size = planes == 1 ? used : (used + line_bytes - 1) / line_bytes * line_bytes;
  const std::size_t digit_bits = planes == 1 ? 8 : 4;
  const std::size_t digits = 8 * planes / digit_bits;
  Bytes maps(digits * size << digit_bits);
  for (std::size_t i = 0; i < digits; ++i) {
    const auto entry = [&](std::size_t c) { return &maps[((i << digit_bits) + c) * size]; };
    for (std::size_t c = 1; c >> digit_bits == 0; ++c) {
      const std::size_t top = std::bit_floor(c);
      if (c == top) {
        write_maps_of_power(tables, i * digit_bits + std::countr_zero(c), entry(c));
      } else {
        std::transform(entry(top), entry(top) + size, entry(c - top), entry(c), std::bit_xor<>());
      }
    }
  }
  return maps;
}

Bytes make_map_maps(const Tables& tables) {
  const std::size_t planes = tables.constants.planes;
  const std::size_t size = tables.kernels.map_bytes;
  const std::size_t used = planes * planes * size;
  Bytes powers(8 * used);
  Bytes maps(planes * used * size);
  for (std::size_t s = 0; s < planes; ++s) {
    for (int bit = 0; bit < 8; ++bit) {
      write_maps_of_power(tables, 8 * s + bit, &powers[bit * used]);
    }
    for (std::size_t j = 0; j < used; ++j) {
      std::uint64_t images = 0;
      for (int bit = 0; bit < 8; ++bit) {
        images |= std::uint64_t{powers[bit * used + j]} << 8 * bit;
      }
      tables.kernels.make_map(images, &maps[(s * used + j) * size]);
    }
  }
  return maps;
}

Bytes make_inverses(const Tables& tables) {
  Bytes inverses(256);
  for (std::uint64_t a = 1; a <= element_mask(tables.polynomial.degree); ++a) {
    inverses[a] = static_cast<std::uint8_t>(invert(tables, a));
  }
  return inverses;
}

}  // namespace

Tables::Tables(const FieldPolynomial& modulus)
    : polynomial(modulus),
      kernels(simd::kernels<simd::gf2n::Kernels>()),
      interpolation_kernels(simd::kernels<simd::gf2n::InterpolationKernels>()) {
  constants.planes = has_byte_planes() ? (modulus.degree + 7) / 8 : 1;
  constants.shift = max_bits - modulus.degree;
  constants.lower_terms = modulus.lower_terms << constants.shift;
  constants.reciprocal = barrett_reciprocal(constants.lower_terms);
  if (has_byte_planes()) {
    maps = make_maps(*this);
    constants.maps = maps.data();
  }
  if (has_byte_planes() && kernels.map_bytes * kernels.map_bytes == simd::gf2n::line_bytes) {
    map_maps = make_map_maps(*this);
    constants.map_maps = map_maps.data();
  }
  if (modulus.degree <= 8) {
    inverses = make_inverses(*this);
    constants.inverses = inverses.data();
  }
  if (least_interpolated_side(modulus.degree) != 0) {
    add_interpolation(*this);
  }
}

std::shared_ptr<const Tables> make_tables(const FieldPolynomial& polynomial,
                                          std::size_t word_bytes) {
  require_irreducible(polynomial);
  if (static_cast<std::size_t>(polynomial.degree) > 8 * word_bytes) {
    throw InvalidInput("an element of GF(2^" + std::to_string(polynomial.degree) +
                       ") does not fit a word of " + std::to_string(8 * word_bytes) + " bits");
  }
  return std::make_shared<const Tables>(polynomial);
}

}  // namespace residua::gf2n::detail
