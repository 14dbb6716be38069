#include "residua/gf2n/detail/interpolation.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "residua/gf2n/detail/arithmetic.hpp"

namespace residua::gf2n::detail {
namespace {

using simd::gf2n::nibble_product;

/// The field's copy of GF(16): the element that each nibble stands for.
using Subfield = std::array<std::uint64_t, 16>;

/// The element that generates the field.
constexpr std::uint64_t x = 2;

Subfield find_subfield(const Tables& tables) {
  // The powers with this exponent are the units of the subfield. Four are roots of y^4 + y + 1.
  const std::uint64_t exponent = element_mask(tables.polynomial.degree) / 15;
  std::uint64_t y = 0;
  for (std::uint64_t base = x; (power(tables, y, 4) ^ y) != 1; ++base) {
    y = power(tables, base, exponent);
  }
  Subfield subfield = {};
  for (unsigned bit = 0; bit < 4; ++bit) {
    for (unsigned i = 0; i < 1U << bit; ++i) {
      subfield[(1U << bit) + i] = subfield[i] ^ power(tables, y, bit);
    }
  }
  return subfield;
}

/// Entry i has the values of the element x^i, with that at point t in nibble t. They are plain for
/// the basis of the y^j x^i with 4 i < n, and Gauss-Jordan elimination changes the basis.
std::vector<std::uint64_t> values_of_bits(const Tables& tables, const Subfield& subfield,
                                          std::size_t points) {
  const std::size_t bits = tables.polynomial.degree;
  std::vector<std::uint64_t> elements(bits);
  std::vector<std::uint64_t> values(bits);
  for (std::size_t k = 0; k < bits; ++k) {
    const unsigned coefficient = 1U << k % 4;
    elements[k] = multiply(tables, subfield[coefficient], std::uint64_t{1} << k / 4);
    for (unsigned t = 0; t < points; ++t) {
      const std::uint64_t value =
          k < 4 ? coefficient : nibble_product(values[k - 4] >> 4 * t & 15, t);
      values[k] |= value << 4 * t;
    }
  }
  for (std::size_t k = 0; k < bits; ++k) {
    std::size_t pivot = k;
    while ((elements[pivot] >> k & 1) == 0) {
      ++pivot;
    }
    std::swap(elements[k], elements[pivot]);
    std::swap(values[k], values[pivot]);
    for (std::size_t i = 0; i < bits; ++i) {
      if (i != k && (elements[i] >> k & 1) != 0) {
        elements[i] ^= elements[k];
        values[i] ^= values[k];
      }
    }
  }
  return values;
}

/// The value at x of Lagrange's polynomial, which is 1 at point t and 0 at the other points.
std::uint64_t lagrange_weight(const Tables& tables, const Subfield& subfield, std::size_t points,
                              std::size_t t) {
  std::uint64_t numerator = 1;
  std::uint64_t denominator = 1;
  for (std::size_t s = 0; s < points; ++s) {
    if (s != t) {
      numerator = multiply(tables, numerator, x ^ subfield[s]);
      denominator = multiply(tables, denominator, subfield[t ^ s]);
    }
  }
  return multiply(tables, numerator, invert(tables, denominator));
}

/// Appends the map that takes bit i to byte `byte` of images[first + i], or to 0 past their end.
void append_map(const Tables& tables, const std::vector<std::uint64_t>& images, std::size_t first,
                std::size_t byte, residua::detail::AlignedVector<std::uint8_t>& maps) {
  std::uint64_t bytes = 0;
  for (std::size_t i = first; i < std::min(first + 8, images.size()); ++i) {
    bytes |= (images[i] >> 8 * byte & 0xff) << 8 * (i - first);
  }
  maps.resize(maps.size() + tables.kernels.map_bytes);
  tables.kernels.make_map(bytes, &maps[maps.size() - tables.kernels.map_bytes]);
}

/// A product over the field as products over GF(16), by the images of bits under two linear maps.
struct Scheme {
  std::vector<std::uint64_t> values;               ///< as values_of_bits gives them
  std::vector<std::vector<std::uint64_t>> shares;  ///< of each point's value in the element
};

Scheme scheme_for(const Tables& tables) {
  if (tables.polynomial.degree == 2) {
    return {{1, 0b110}, {{1, x}}};  // GF(4) lies within GF(16), where x is y^2 + y
  }
  const std::size_t points = tables.polynomial.degree / 2 - 1;
  const Subfield subfield = find_subfield(tables);
  Scheme scheme = {values_of_bits(tables, subfield, points), {}};
  for (std::size_t t = 0; t < points; ++t) {
    const std::uint64_t weight = lagrange_weight(tables, subfield, points, t);
    std::vector<std::uint64_t>& shares = scheme.shares.emplace_back();
    for (std::size_t nibble = 1; nibble < subfield.size(); nibble *= 2) {
      shares.push_back(multiply(tables, weight, subfield[nibble]));
    }
  }
  return scheme;
}

}  // namespace

void add_interpolation(Tables& tables) {
  const std::size_t planes = tables.constants.planes;
  const Scheme scheme = scheme_for(tables);
  const std::size_t points = scheme.shares.size();
  for (std::size_t t = 0; t < points; ++t) {
    for (std::size_t p = 0; p < planes; ++p) {
      if (t % 2 == 0) {
        append_map(tables, scheme.values, 8 * p, t / 2, tables.evaluation_maps);
      }
      append_map(tables, scheme.shares[t], 0, p, tables.interpolation_maps);
    }
  }
  tables.interpolation = {planes, points, tables.evaluation_maps.data(),
                          tables.interpolation_maps.data()};
}

}  // namespace residua::gf2n::detail
