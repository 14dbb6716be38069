#include <gtest/gtest.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "residua/gf2n/blas.hpp"
#include "residua/gf2n/elimination.hpp"
#include "residua/modp/blas.hpp"
#include "residua/modp/elimination.hpp"
#include "tests/gf2n/reference.hpp"

namespace residua::gf2n {
namespace {

using test::converted;
using test::Elements;
using test::NaiveSolution;
using test::RandomElements;
using Bits = Matrix<std::uint8_t>;

/// Mostly next to the end of a word or of a strip.
std::size_t side_up_to(RandomElements& random, std::size_t most) {
  return random.between(0, 2) == 0 ? random.between(1, most)
                                   : 64 * random.between(1, most / 64) + random.between(0, 2) - 1;
}

/// Each row starts at a column of its own, so the pivots of a panel lie in many words.
Elements scattered_matrix(RandomElements& random, std::size_t rows, std::size_t cols) {
  Elements a = random.matrix(rows, cols);
  for (std::size_t i = 0; i < rows; ++i) {
    std::fill_n(&a(i, 0), random.between(0, cols), 0);
  }
  return a;
}

TEST(BitProduct, MatchesSchoolbook) {
  RandomElements random(1, 1);
  const BinaryField<std::uint8_t> field(1);
  const std::size_t shapes[][3] = {{1, 64, 64},   {130, 65, 257}, {95, 7, 127},
                                   {9, 321, 129}, {2100, 3, 64},  {2, 4161, 3},
                                   {500, 9, 64},  {3, 2, 4161},   {70, 0, 70}};
  for (const auto& [rows, depth, cols] : shapes) {
    const Elements a = random.matrix(rows, depth);
    const Elements b = random.matrix(depth, cols);
    const Bits left = converted<std::uint8_t>(a);
    const Bits right = converted<std::uint8_t>(b);
    Bits out = converted<std::uint8_t>(random.matrix(rows, cols));
    multiply(field, left, right, out);
    ASSERT_EQ(converted<std::uint64_t>(out), random.field().product(a, b));
    multiply_add(field, right.view().transposed(), left.view().transposed(),
                 out.view().transposed());
    ASSERT_EQ(out, Bits(rows, cols));
  }
}

TEST(BitElimination, MatchesSchoolbookOnAnyShapeAndRank) {
  const BinaryField<std::uint8_t> field(1);
  for (std::uint64_t seed = 0; seed < 36; ++seed) {
    RandomElements random(seed, 1);
    const std::size_t rows = side_up_to(random, seed % 2 == 0 ? 200 : 130);
    const std::size_t cols = side_up_to(random, seed % 2 == 0 ? 130 : 520);
    const Elements a =
        seed % 3 == 0 ? scattered_matrix(random, rows, cols) : random.awkward_matrix(rows, cols);
    Elements b = random.field().product(a, random.matrix(cols, seed % 5 == 0 ? 70 : 2));
    b(random.between(0, rows - 1), b.cols() - 1) ^= seed / 2 % 2;
    const NaiveSolution expected(random.field(), a, b);
    const Bits narrow = converted<std::uint8_t>(a);
    ASSERT_EQ(rank(field, narrow), expected.rank) << seed;
    ASSERT_EQ(rank(field, narrow.view().transposed()), expected.rank) << seed;
    if (expected.x) {
      ASSERT_EQ(solve(field, narrow, converted<std::uint8_t>(b)),
                converted<std::uint8_t>(*expected.x))
          << seed;
    } else {
      ASSERT_THROW(solve(field, narrow, converted<std::uint8_t>(b)), NoSolution) << seed;
    }
  }
}

TEST(BitElimination, InvertsInPlaceOrLeavesASingularMatrix) {
  const BinaryField<std::uint16_t> field(1);
  for (const std::size_t size : {40, 63, 64, 65, 128, 193, 321}) {
    RandomElements random(size, 1);
    const Elements a = random.nonsingular(size);
    Matrix<std::uint16_t> work = converted<std::uint16_t>(a);
    EXPECT_EQ(determinant(field, work), 1);
    invert(field, work, work);
    const Elements probes = random.matrix(size, 32);
    const Elements image = random.field().product(converted<std::uint64_t>(work), probes);
    EXPECT_EQ(random.field().product(a, image), probes) << size;

    std::copy_n(&work(size - 1, 0), size, &work(0, 0));
    const Matrix<std::uint16_t> singular = work;
    EXPECT_EQ(determinant(field, work), 0);
    EXPECT_THROW(invert(field, work, work), SingularMatrix);
    EXPECT_EQ(work, singular);
  }
}

TEST(BitElimination, GivesTheSameOnTwoThreads) {
  const BinaryField<std::uint8_t> field(1);
  RandomElements random(2, 1);
  const Bits a = converted<std::uint8_t>(random.nonsingular(2113));
  Bits x = inverse(field, a, {.threads = 2});
  multiply(field, a, x, x, {.threads = 2});
  EXPECT_TRUE(x == Bits::identity(a.rows()));
}

TEST(BitElimination, TakesSystemsWithoutUnknownsOrRightHandSides) {
  const BinaryField<std::uint8_t> field(1);
  Bits b(60, 60);
  EXPECT_EQ(solve(field, b, Bits(60, 0)), Bits(60, 0));
  EXPECT_EQ(solve(field, Bits(60, 0), b), Bits(0, 60));
  b(59, 59) = 1;
  EXPECT_THROW(solve(field, Bits(60, 0), b), NoSolution);
}

TEST(BitElimination, ServesThePrimeTwo) {
  const modp::PrimeField<std::uint64_t> field(2);
  RandomElements random(3, 1);
  Elements a = random.nonsingular(70);
  const Elements x = random.matrix(70, 70);
  const Elements b = random.field().product(a, x);
  EXPECT_EQ(modp::determinant(field, a), 1);
  EXPECT_EQ(modp::solve(field, a, b), x);
  Elements product = modp::inverse(field, a);
  modp::multiply(field, product, b, product);
  EXPECT_EQ(product, x);
  modp::multiply_add(field, a, x, product);
  modp::multiply_add(field, a, x, product);
  EXPECT_EQ(product, x);

  std::fill_n(&a(5, 0), a.cols(), 0);
  EXPECT_EQ(modp::rank(field, a), 69);
  EXPECT_EQ(modp::determinant(field, a), 0);
  EXPECT_THROW(modp::inverse(field, a), SingularMatrix);
}

}  // namespace
}  // namespace residua::gf2n
