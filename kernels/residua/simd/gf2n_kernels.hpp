#pragma once

#include <cstddef>
#include <cstdint>

/// The micro-kernels of GF(2^n).
///
/// They work on rows that are cut into planes of Units. Up to 32 bits a Unit is a byte, and plane
/// p holds byte p of each element: multiplying by a constant is then a GF(2)-linear map from each
/// plane to each other, whatever the polynomial. Above that there is one plane of 64-bit words,
/// which are multiplied without carries.
namespace residua::simd::gf2n {

inline constexpr std::size_t max_planes = 4;

/// Kernels read and write a plane up to the next multiple of this many bytes.
inline constexpr std::size_t line_bytes = 64;

/// The most that depth times planes may be in one Product.
inline constexpr std::size_t max_depth = 64;

/// A matrix of bytes up to this size fits one 512-bit register.
inline constexpr std::size_t tiny_size = 8;

/// What the kernels know about a field with polynomial f of degree n.
struct Constants {
  std::size_t planes;

  // For Barrett's reduction modulo F = f x^shift, which has degree 64.
  int shift;
  std::uint64_t lower_terms;  ///< F - x^64
  std::uint64_t reciprocal;   ///< floor(x^128 / F) - x^64

  /// For bytes. With one plane, entry c is the map of the element c. With more, entry 16 i + c is
  /// that of c x^(4 i): planes^2 maps, where number q planes + p takes plane q to plane p. An entry
  /// of several maps is padded to whole lines.
  const std::uint8_t* maps;

  /// Where a map takes 8 bytes, and a line thus holds a map to each of them: line s planes^2 + m
  /// takes byte s of an element to its share of the element's map number m.
  const std::uint8_t* map_maps;

  /// Up to 8 bits: the inverses of all 256 bytes, and 0 where there is none.
  const std::uint8_t* inverses;
};

/// Plane p of row i starts at data + (i planes + p) stride.
template <class Unit>
struct Rows {
  Unit* data;
  std::size_t stride;
};

/// c += a b, for c of `rows` by `width` elements. It must overlap neither a nor b, except that
/// it may be b if both are a single row.
template <class Unit>
struct Product {
  Rows<const Unit> a;
  Rows<const Unit> b;
  Rows<Unit> c;
  std::size_t rows;
  std::size_t depth;
  std::size_t width;
};

/// One step of Gauss-Jordan elimination on `count` by `width` elements. Row `row` is multiplied by
/// `reciprocal`, and then each other row gains it times that row's own element in `column`.
template <class Unit>
struct Pivot {
  Rows<Unit> rows;
  std::size_t count;
  std::size_t width;
  std::size_t row;
  std::size_t column;
  std::uint64_t reciprocal;
  bool add_one;  ///< whether the pivot first gains 1, as inversion in place needs
};

template <class Unit>
struct RowKernels {
  void (*multiply_add)(const Constants& field, const Product<Unit>& product);
  void (*pivot)(const Constants& field, const Pivot<Unit>& step);
};

/// Copies `count` elements to or from the first `planes` byte planes of one row.
template <class Word>
struct Converters {
  void (*split)(const Word* from, std::size_t count, std::size_t planes, Rows<std::uint8_t> to);
  void (*join)(Rows<const std::uint8_t> from, std::size_t count, std::size_t planes, Word* to);
};

struct Kernels : RowKernels<std::uint8_t>,
                 RowKernels<std::uint64_t>,
                 Converters<std::uint8_t>,
                 Converters<std::uint16_t>,
                 Converters<std::uint32_t>,
                 Converters<std::uint64_t> {
  /// A linear map on bytes takes this much room, in a form of the level's own.
  std::size_t map_bytes;
  /// Writes the map that takes bit i to byte i of `images`.
  void (*make_map)(std::uint64_t images, std::uint8_t* map);

  std::uint64_t (*multiply_elements)(const Constants& field, std::uint64_t a, std::uint64_t b);

  /// Inverts a matrix with one plane, stored without gaps. `out` may overlap it. Returns false, and
  /// writes nothing, if it is singular.
  using Inverter = bool (*)(const Constants& field, const std::uint8_t* a, std::size_t size,
                            std::uint8_t* out);
  Inverter invert_tiny;   ///< for sizes 1 to tiny_size
  Inverter invert_small;  ///< for sizes 1 to small_size
  std::size_t small_size;

  static Kernels portable();
  static Kernels avx2();
  static Kernels avx512();
};

}  // namespace residua::simd::gf2n
