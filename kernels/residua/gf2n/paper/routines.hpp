#pragma once

#include <cstdint>
#include <memory>
#include <span>

#include "residua/core/view.hpp"
#include "residua/gf2n/field_polynomial.hpp"

namespace residua::gf2n::paper {

/// The thesis covers these degrees.
inline constexpr int least_bits = 2;
inline constexpr int most_bits = 32;

/// How elements are multiplied and divided.
enum class Arithmetic {
  fixed,        ///< the thesis's, compiled for each of its 31 fields
  run_time,     ///< the thesis's, with the degree and the polynomial as variables
  carry_less,   ///< that of BinaryField, which the thesis does not have
  branch_free,  ///< `fixed`, with masks in place of the branches of its division
};

/// How a matrix is inverted; see inverse.hpp.
enum class Method { plain, reciprocal, fractions, batch };

/// The operations that the thesis times, for a field that is chosen at run time. One virtual call
/// covers a whole matrix or array.
class Routines {
 public:
  using Operands = std::span<const std::uint32_t>;

  virtual ~Routines() = default;

  /// Requires square matrices of one size. Returns false if a is singular.
  virtual bool invert(Method method, MatrixIn<std::uint32_t> a,
                      MatrixOut<std::uint32_t> out) const = 0;

  /// Element by element. These require equal lengths, and divisors that are not 0.
  virtual void multiply(Operands a, Operands b, std::span<std::uint32_t> out) const = 0;
  virtual void divide(Operands a, Operands b, std::span<std::uint32_t> out) const = 0;
};

/// Whether the degree is 2 to 32 and, for a compiled field, the polynomial is the thesis's.
bool covers(Arithmetic arithmetic, const FieldPolynomial& polynomial);

/// Throws InvalidInput if the polynomial is reducible or the arithmetic does not cover it.
std::unique_ptr<const Routines> make_routines(Arithmetic arithmetic,
                                              const FieldPolynomial& polynomial);

}  // namespace residua::gf2n::paper
