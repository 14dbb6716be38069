#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <random>

#include "residua/core/matrix.hpp"
#include "residua/gf2n/field_polynomial.hpp"

/// Random input and schoolbook arithmetic in GF(2^n), which share no code with the library's.
namespace residua::test {

using Elements = Matrix<std::uint64_t>;

struct NaiveField {
  gf2n::FieldPolynomial polynomial;

  std::uint64_t largest() const { return ~std::uint64_t{0} >> (64 - polynomial.degree); }
  std::uint64_t multiply(std::uint64_t a, std::uint64_t b) const;
  std::uint64_t power(std::uint64_t base, std::uint64_t exponent) const;
  Elements product(const Elements& a, const Elements& b) const;
};

/// What Gauss-Jordan elimination with row swaps finds out about a x = b.
struct NaiveSolution {
  NaiveSolution(const NaiveField& field, const Elements& a, const Elements& b);

  std::size_t rank = 0;
  std::uint64_t pivot_product = 1;
  std::optional<Elements> x;  ///< 0 outside the first independent columns of a
};

/// A seeded source of fields and matrices. A property test draws the seed from RapidCheck.
class RandomElements {
 public:
  /// Over a random irreducible polynomial of this degree.
  RandomElements(std::uint64_t seed, int bits);

  const NaiveField& field() const { return field_; }

  /// From `low` to `high`, both included.
  std::size_t between(std::size_t low, std::size_t high);

  /// Often 0, 1 or the largest.
  std::uint64_t element();
  Elements matrix(std::size_t rows, std::size_t cols);

  /// Often of low rank or with many zeros.
  Elements awkward_matrix(std::size_t rows, std::size_t cols);

  /// A triangular matrix after some row additions, with its rows shuffled.
  Elements nonsingular(std::size_t size);

 private:
  std::mt19937_64 engine_;
  NaiveField field_;
};

template <class To, class From>
Matrix<To> converted(const Matrix<From>& a) {
  Matrix<To> result(a.rows(), a.cols());
  std::copy(a.begin(), a.end(), result.begin());
  return result;
}

}  // namespace residua::test
