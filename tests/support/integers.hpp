#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <ostream>
#include <random>

#include "residua/core/rational_matrix.hpp"

namespace residua {

/// How GoogleTest and RapidCheck show a matrix.
std::ostream& operator<<(std::ostream& out, const IntegerMatrix& matrix);
std::ostream& operator<<(std::ostream& out, const RationalMatrix& matrix);

}  // namespace residua

/// Random input and schoolbook references, which share no code with the library's algorithms.
namespace residua::test {

/// A seeded source of integers and matrices. A property test draws the seed from RapidCheck.
class RandomIntegers {
 public:
  explicit RandomIntegers(std::uint64_t seed) : engine_(seed) {}

  /// From `low` to `high`, both included.
  std::size_t between(std::size_t low, std::size_t high);

  /// Of either sign, and below 2^bits in magnitude.
  mpz_class integer(std::size_t bits);
  IntegerMatrix matrix(std::size_t rows, std::size_t cols, std::size_t bits);

  /// A product of two matrices of `bits` bits whose rank is exactly `rank`. Requires bits > 0.
  IntegerMatrix matrix_of_rank(std::size_t rows, std::size_t cols, std::size_t rank,
                               std::size_t bits);

  /// Of determinant 1 or -1: the rows, shuffled, of a product of two unit triangular matrices
  /// whose entries have `bits` bits.
  IntegerMatrix unimodular(std::size_t size, std::size_t bits);

 private:
  std::mt19937_64 engine_;
};

IntegerMatrix transposed(const IntegerMatrix& a);
IntegerMatrix naive_product(const IntegerMatrix& a, const IntegerMatrix& b);
RationalMatrix naive_product(const RationalMatrix& a, const RationalMatrix& b);

// These four are Gauss-Jordan elimination on fractions.
std::size_t naive_rank(const RationalMatrix& a);
mpq_class naive_determinant(const RationalMatrix& a);
/// The x with a x = b that is 0 outside the first independent columns of a, if there is any.
std::optional<RationalMatrix> naive_solve(const RationalMatrix& a, const RationalMatrix& b);
std::optional<RationalMatrix> naive_inverse(const RationalMatrix& a);

/// Whether x meets the four Penrose conditions, which make it the Moore-Penrose inverse of a.
bool is_pseudoinverse(const RationalMatrix& a, const RationalMatrix& x);

}  // namespace residua::test
