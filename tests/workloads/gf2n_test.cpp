#include <gtest/gtest.h>

#include <cstdint>
#include <string>

#include "experiments/workloads/gf2n/binary_field.hpp"
#include "experiments/workloads/gf2n/thesis_arithmetic.hpp"
#include "residua/gf2n/elimination.hpp"

namespace residua::bench {
namespace {

BinaryMatrix input(const gf2n::FieldPolynomial& polynomial, int size, const std::string& matrix) {
  Random random(size);
  return binary_matrix(polynomial, {{{"size", std::to_string(size)}, {"matrix", matrix}}}, random);
}

BinaryEntries inverse_of(const BinaryMatrix& a) {
  return gf2n::inverse(gf2n::BinaryField<std::uint64_t>(a.polynomial), a.entries);
}

TEST(BinaryInput, VandermondeIsTheThesisMatrix) {
  EXPECT_EQ(input({3, 0x3}, 3, "vandermonde").entries,
            (BinaryEntries{{1, 1, 1}, {1, 2, 4}, {1, 3, 5}}));
  EXPECT_THROW(check_binary_matrix({{{"bits", "2"}, {"size", "4"}, {"matrix", "vandermonde"}}}),
               InvalidInput);
}

TEST(BinaryChecks, NoticeAnyWrongEntryOfAnInverse) {
  for (const int bits : {1, 8, 31, 64}) {
    const BinaryMatrix a = input(gf2n::default_polynomial(bits), 4, "random");
    BinaryEntries x = inverse_of(a);
    EXPECT_TRUE(verify_binary_inverse(a, x));
    EXPECT_FALSE(verify_binary_inverse(a, {}));
    for (std::uint64_t& entry : x) {
      for (const int bit : {0, 63}) {
        entry ^= std::uint64_t{1} << bit;
        EXPECT_FALSE(verify_binary_inverse(a, x)) << bits;
        entry ^= std::uint64_t{1} << bit;
      }
    }
  }
}

TEST(BinaryChecks, NoticeWrongProductsAndQuotients) {
  const Point point{{{"bits", "13"}, {"arithmetic", "run-time"}}};
  Random random(1);
  for (const int products : {0, 1}) {
    ElementOperations operations(point, random, products, 1 - products);
    operations.run();
    EXPECT_TRUE(operations.verify());
    operations.set_operands(2, 3);
    EXPECT_FALSE(operations.verify());
  }
}

}  // namespace
}  // namespace residua::bench
