#include <gtest/gtest.h>

#include <string_view>
#include <utility>

#include "residua/modp/elimination.hpp"
#include "tests/modp/residues.hpp"
#include "tests/support/naive_echelon.hpp"

namespace residua::test {
namespace {

using Residues = Matrix<std::uint64_t>;

/// A product of factors with many zeros, so that pivots are found anywhere.
Residues scattered_product(std::size_t rows, std::size_t cols, std::uint64_t p,
                           std::mt19937_64& random) {
  const auto factor = [&](std::size_t height, std::size_t width) {
    Residues a = random_residues<std::uint64_t>(height, width, p, random);
    const std::uint64_t one_in = 1 + random() % 6;
    for (std::uint64_t& entry : a) {
      entry = random() % one_in == 0 ? entry : 0;
    }
    return a;
  };
  const std::size_t inner = random() % (std::min(rows, cols) * 3 / 2 + 1);
  const Residues left = factor(rows, inner);
  return naive_product<std::uint64_t>(left, factor(inner, cols), p);
}

template <class Word>
void expect_as_naive(std::uint64_t p, const Residues& a) {
  const modp::PrimeField<Word> field(p);
  const NaiveEchelon<std::uint64_t> naive(
      a,
      [p](std::uint64_t z, std::uint64_t x, std::uint64_t y) {
        return multiply_add_mod(p - x, y, z, p);
      },
      [&](std::uint64_t x) { return field.inverse(static_cast<Word>(x)); });
  const auto in_words = [](MatrixView<const std::uint64_t> matrix) {
    const Residues entries(matrix);
    Matrix<Word> words(entries.rows(), entries.cols());
    std::ranges::copy(entries, words.begin());
    return words;
  };
  SCOPED_TRACE(testing::Message() << a.rows() << " by " << a.cols() << " modulo " << p);
  EXPECT_TRUE(modp::reduced_echelon_form(field, in_words(a)) == in_words(naive.form));
  const Matrix<Word> transpose = in_words(a.view().transposed());
  EXPECT_TRUE(modp::nullspace(field, transpose.view().transposed(), {3}) == in_words(naive.basis));
}

TEST(ModpEchelon, MatchesSchoolbookOnAnyShapeAndRank) {
  std::mt19937_64 random(1);
  for (const std::uint64_t p : edge_primes<std::uint64_t>()) {
    for (const std::size_t most : {5, 20, 50, 90}) {
      const std::size_t rows = 1 + random() % most;
      const Residues a = scattered_product(rows, 1 + random() % most, p, random);
      expect_as_naive<std::uint64_t>(p, a);
      if (p <= 65521) {
        expect_as_naive<std::uint16_t>(p, a);
      }
    }
  }
}

TEST(ModpEchelon, TakesEmptyZeroAndFullMatrices) {
  std::mt19937_64 random(2);
  for (const std::uint64_t p : {2, 65521}) {
    for (const std::size_t rows : {0, 1, 70}) {
      for (const std::size_t cols : {0, 1, 70, 130}) {
        expect_as_naive<std::uint16_t>(p, Residues(rows, cols));
        expect_as_naive<std::uint16_t>(p, random_residues<std::uint64_t>(rows, cols, p, random));
      }
    }
  }
}

TEST(ModpEchelon, EveryEliminationReportsProgress) {
  struct Counter : Observer {
    void progress(std::string_view /*stage*/, std::size_t done, std::size_t total) override {
      EXPECT_LE(done, total);
      ++calls;
    }
    int calls = 0;
  } counter;
  const Context context = {1, &counter};
  std::mt19937_64 random(3);
  const modp::PrimeField<std::uint16_t> field(65521);
  const auto a = random_residues<std::uint16_t>(100, 100, field.modulus(), random);
  const auto expect_reports = [&](const auto& /*answer*/) {
    EXPECT_GT(std::exchange(counter.calls, 0), 1);
  };
  expect_reports(modp::rank(field, a, context));
  expect_reports(modp::determinant(field, a, context));
  expect_reports(modp::solve(field, a, a, context));
  expect_reports(modp::inverse(field, a, context));
  expect_reports(modp::reduced_echelon_form(field, a, context));
  expect_reports(modp::nullspace(field, a, context));
}

}  // namespace
}  // namespace residua::test
