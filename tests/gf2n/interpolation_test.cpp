#include <gtest/gtest.h>

#include <cstddef>
#include <cstdint>

#include "residua/gf2n/blas.hpp"
#include "residua/gf2n/elimination.hpp"
#include "tests/gf2n/reference.hpp"

namespace residua::gf2n {
namespace {

using test::Elements;
using test::NaiveSolution;
using test::RandomElements;

/// The fields that contain GF(16) or lie within it, each over a random polynomial.
class Interpolation : public testing::TestWithParam<int> {
 protected:
  RandomElements random{static_cast<std::uint64_t>(GetParam()), GetParam()};
  const BinaryField<std::uint64_t> field{random.field().polynomial};
};

INSTANTIATE_TEST_SUITE_P(Bits, Interpolation, testing::Values(2, 4, 8, 12, 16, 20, 24, 28, 32));

TEST_P(Interpolation, MultipliesMatricesOfOddAndEvenSides) {
  const std::size_t shapes[][3] = {{33, 33, 97}, {42, 115, 129}, {32, 64, 128}};
  for (const auto& [rows, depth, cols] : shapes) {
    const Elements a = random.matrix(rows, depth);
    const Elements b = random.matrix(depth, cols);
    Elements out = random.matrix(rows, cols);
    multiply(field, a, b, out, {.threads = 2});
    ASSERT_EQ(out, random.field().product(a, b));
    multiply_add(field, a, b, out);
    ASSERT_EQ(out, Elements(rows, cols));
  }
}

TEST_P(Interpolation, SolvesSystemsWithDependentRowsAndScatteredPivots) {
  for (int trial = 0; trial < 2; ++trial) {
    const Elements a = random.awkward_matrix(random.between(97, 105), random.between(96, 110));
    const Elements b = random.field().product(a, random.matrix(a.cols(), 2));
    const NaiveSolution expected(random.field(), a, b);
    ASSERT_EQ(rank(field, a), expected.rank);
    ASSERT_EQ(solve(field, a, b), expected.x);
  }
}

TEST_P(Interpolation, InvertsAMatrixWithShuffledRows) {
  const Elements a = random.nonsingular(147);
  const Elements probes = random.matrix(a.rows(), 8);
  const Elements image = random.field().product(inverse(field, a), probes);
  EXPECT_EQ(random.field().product(a, image), probes);
}

}  // namespace
}  // namespace residua::gf2n
