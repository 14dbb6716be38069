#pragma once

#include <gtest/gtest.h>

#include <cstdint>
#include <limits>
#include <random>
#include <vector>

#include "residua/core/matrix.hpp"
#include "residua/modp/field.hpp"

/// Inputs for the tests modulo p, and references that use nothing but the operator %.
namespace residua::test {

using Words = testing::Types<std::uint8_t, std::uint16_t, std::uint32_t, std::uint64_t>;

/// The least primes, the largest of each width, and those on both sides of each kernel's limit.
template <class Word>
std::vector<std::uint64_t> edge_primes() {
  std::vector<std::uint64_t> primes = {2,
                                       3,
                                       127,
                                       251,
                                       257,
                                       4093,
                                       4099,
                                       65521,
                                       65537,
                                       (1 << 23) - 15,
                                       (1 << 24) - 3,
                                       (1 << 25) - 39,
                                       (1 << 25) + 35,
                                       (1 << 28) - 57,
                                       (1 << 28) + 3,
                                       4294967291,
                                       (1ULL << 32) + 15,
                                       (1ULL << 47) - 115,
                                       (1ULL << 50) - 27,
                                       (1ULL << 50) + 55,
                                       (1ULL << 63) - 25};
  std::erase_if(primes, [](std::uint64_t p) { return p > std::numeric_limits<Word>::max(); });
  return primes;
}

inline std::uint64_t multiply_add_mod(std::uint64_t a, std::uint64_t b, std::uint64_t c,
                                      std::uint64_t p) {
  return static_cast<std::uint64_t>((simd::Uint128{a} * b + c) % p);
}

/// A quarter of the entries are 0, 1, p - 1 or next to p / 2.
template <class Word>
Matrix<Word> random_residues(std::size_t rows, std::size_t cols, std::uint64_t p,
                             std::mt19937_64& random) {
  const std::uint64_t edges[] = {0, 1, p - 1, p / 2, (p / 2 + 1) % p};
  Matrix<Word> a(rows, cols);
  for (Word& entry : a) {
    entry = static_cast<Word>(random() % 4 == 0 ? edges[random() % 5] : random() % p);
  }
  return a;
}

template <class Word>
Matrix<Word> filled(std::size_t rows, std::size_t cols, std::uint64_t value) {
  Matrix<Word> a(rows, cols);
  std::fill(a.begin(), a.end(), static_cast<Word>(value));
  return a;
}

template <class Word>
Matrix<Word> naive_product(MatrixIn<Word> a, MatrixIn<Word> b, std::uint64_t p) {
  Matrix<Word> c(a.rows(), b.cols());
  for (std::size_t i = 0; i < c.rows(); ++i) {
    for (std::size_t k = 0; k < a.cols(); ++k) {
      for (std::size_t j = 0; j < c.cols(); ++j) {
        c(i, j) = static_cast<Word>(multiply_add_mod(a(i, k), b(k, j), c(i, j), p));
      }
    }
  }
  return c;
}

/// a x + b y
template <class Word>
Matrix<Word> naive_combination(std::uint64_t a, MatrixIn<Word> x, std::uint64_t b, MatrixIn<Word> y,
                               std::uint64_t p) {
  Matrix<Word> c(x.rows(), x.cols());
  for (std::size_t i = 0; i < c.rows(); ++i) {
    for (std::size_t j = 0; j < c.cols(); ++j) {
      c(i, j) =
          static_cast<Word>(multiply_add_mod(a, x(i, j), multiply_add_mod(b, y(i, j), 0, p), p));
    }
  }
  return c;
}

}  // namespace residua::test
