#include "residua/linalg/paper/detail/lifting.hpp"

#include <algorithm>

#include "residua/linalg/paper/detail/recurrence.hpp"

namespace residua::paper::detail {
namespace {

/// Turns column `col` into the unit vector of `row`.
void clear_column(const IntegersModulo& field, ResidueMatrix& work, std::size_t row,
                  std::size_t col) {
  const std::uint32_t scale = field.inverse(work(row, col));
  for (std::size_t j = col; j < work.cols(); ++j) {
    work(row, j) = field.multiply(work(row, j), scale);
  }
  for (std::size_t i = 0; i < work.rows(); ++i) {
    const std::uint64_t factor = field.negate(work(i, col));
    if (i == row || factor == 0) {
      continue;
    }
    for (std::size_t j = col; j < work.cols(); ++j) {
      work(i, j) = field.reduce(work(i, j) + factor * work(row, j));
    }
  }
}

/// Remainders that keep their sign, so that short negative entries stay short.
IntegerMatrix shortened(IntegerMatrix a, const mpz_class& modulus) {
  for (mpz_class& entry : a) {
    entry %= modulus;
  }
  return a;
}

}  // namespace

Elimination eliminate(const IntegersModulo& field, const IntegerMatrix& a) {
  const std::size_t size = a.rows();
  const ResidueMatrix image = field.image(a);
  ResidueMatrix work(size, 2 * size);
  for (std::size_t i = 0; i < size; ++i) {
    std::copy_n(&image(i, 0), size, &work(i, 0));
    work(i, size + i) = 1;
  }
  Elimination result{{}, IntegerMatrix(size, size)};
  for (std::size_t col = 0; col < size; ++col) {
    const std::size_t top = result.pivots.size();
    std::size_t row = top;
    while (row < size && work(row, col) == 0) {
      ++row;
    }
    if (row == size) {
      continue;
    }
    if (row != top) {
      std::swap_ranges(&work(top, 0), &work(top, 0) + work.cols(), &work(row, 0));
    }
    clear_column(field, work, top, col);
    result.pivots.push_back(col);
  }
  for (std::size_t i = 0; i < size; ++i) {
    std::copy_n(&work(i, size), size, &result.transform(i, 0));
  }
  return result;
}

IntegerMatrix newton_schulz_step(const IntegerMatrix& a, const IntegerMatrix& b,
                                 const mpz_class& modulus) {
  const IntegerMatrix correction = shortened(
      scalar_minus(Integers{}, mpz_class(2), Integers::product(shortened(a, modulus), b)), modulus);
  IntegerMatrix result = Integers::product(b, correction);
  for (mpz_class& entry : result) {
    mpz_mod(entry.get_mpz_t(), entry.get_mpz_t(), modulus.get_mpz_t());
  }
  return result;
}

}  // namespace residua::paper::detail
