#include <gtest/gtest.h>

#include <cstdint>
#include <string>

#include "baselines/available.hpp"
#include "baselines/isal/gf2n.hpp"
#include "baselines/m4rie/gf2n.hpp"
#include "baselines/ntl/gf2n.hpp"
#include "experiments/workloads/support/binary_field.hpp"
#include "experiments/workloads/support/thesis_arithmetic.hpp"
#include "residua/gf2n/elimination.hpp"

namespace residua::bench {
namespace {

using MakeJob = baselines::Job<BinaryEntries> (*)(const BinaryMatrix&, const Context&);

BinaryMatrix input(const gf2n::FieldPolynomial& polynomial, int size, const std::string& matrix) {
  Random random(size);
  return binary_matrix(polynomial, {{{"size", std::to_string(size)}, {"matrix", matrix}}}, random);
}

BinaryEntries inverse_of(const BinaryMatrix& a) {
  return gf2n::inverse(gf2n::BinaryField<std::uint64_t>(a.polynomial), a.entries);
}

/// Runs a job twice, since the second run must not see what the first one left.
void expect_inverse(MakeJob make, const gf2n::FieldPolynomial& polynomial, int size) {
  const BinaryMatrix a = input(polynomial, size, "random");
  const Context context;
  const baselines::Job<BinaryEntries> job = make(a, context);
  job.run();
  job.run();
  EXPECT_EQ(job.answer(), inverse_of(a)) << polynomial.degree << " bits, size " << size;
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
    EXPECT_TRUE(is_inverse(a, x));
    EXPECT_FALSE(is_inverse(a, {}));
    for (std::uint64_t& entry : x) {
      for (const int bit : {0, 63}) {
        entry ^= std::uint64_t{1} << bit;
        EXPECT_FALSE(is_inverse(a, x)) << bits;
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

TEST(BinaryBaselines, Ntl) {
  for (const int bits : {1, 2, 32, 64}) {
    expect_inverse(baselines::ntl::gf2n_inverse, gf2n::default_polynomial(bits), 11);
  }
}

TEST(BinaryBaselines, M4rie) {
  MakeJob make = RESIDUA_M4RIE(baselines::m4rie::gf2n_inverse);
  if (make == nullptr) {
    GTEST_SKIP() << "M4RIE is not installed";
  }
  expect_inverse(make, gf2n::default_polynomial(1), 65);
  expect_inverse(make, gf2n::default_polynomial(2), 70);
  expect_inverse(make, baselines::reed_solomon_polynomial, 20);
  expect_inverse(make, gf2n::default_polynomial(16), 5);
  EXPECT_THROW(expect_inverse(make, gf2n::default_polynomial(17), 2), baselines::Unsupported);
}

TEST(BinaryBaselines, Isal) {
  MakeJob make = RESIDUA_ISAL(baselines::isal::gf2n_inverse);
  if (make == nullptr) {
    GTEST_SKIP() << "ISA-L is not installed";
  }
  expect_inverse(make, baselines::reed_solomon_polynomial, 20);
  EXPECT_THROW(expect_inverse(make, gf2n::default_polynomial(8), 2), baselines::Unsupported);
}

}  // namespace
}  // namespace residua::bench
