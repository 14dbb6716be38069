#include "residua/linalg/detail/volume_bound.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "residua/linalg/detail/methods.hpp"
#include "residua/multimod/bounds.hpp"
#include "tests/support/integers.hpp"

namespace residua::detail {
namespace {

double determinant_bits(const IntegerMatrix& a) {
  return std::log2(std::abs(fraction_free::method.determinant(a, {}).get_d()));
}

TEST(VolumeBound, HoldsForOrthogonalRowsAndZeros) {
  const IntegerMatrix a = {{1, 1, 1, 1}, {1, -1, 1, -1}, {1, 1, -1, -1}, {1, -1, -1, 1}};
  EXPECT_GE(volume_bits(a, 4), 4);
  EXPECT_NEAR(volume_bits(a, 4), 5, 1e-6);
  EXPECT_GE(volume_bits(IntegerMatrix(3, 2), 0), 0);
}

TEST(VolumeBound, HoldsWhereRoundingHidesAllButOneDirection) {
  test::RandomIntegers random(1);
  for (const std::size_t shift : {0, 10, 50, 53, 60, 120, 199, 300}) {
    for (std::size_t size = 1; size <= 9; ++size) {
      IntegerMatrix a = random.matrix(size, size, 6);
      for (mpz_class& entry : a) {
        entry += mpz_class(1) << shift;
      }
      EXPECT_GE(volume_bits(a, size), determinant_bits(a));
    }
  }
}

TEST(VolumeBound, BeatsHadamardOnPositiveEntries) {
  IntegerMatrix a = test::RandomIntegers(2).matrix(30, 30, 10);
  for (mpz_class& entry : a) {
    entry += 4096;
  }
  EXPECT_GE(volume_bits(a, 30), determinant_bits(a));
  EXPECT_LT(volume_bits(a, 30), multimod::minor_bits(a, 30) - 30);
}

}  // namespace
}  // namespace residua::detail
