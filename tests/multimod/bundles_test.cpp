#include "residua/multimod/bundles.hpp"

#include <gtest/gtest.h>

#include <array>
#include <set>

#include "residua/linalg/detail/batch_elimination.hpp"
#include "residua/linalg/detail/dixon/radix_matrix.hpp"
#include "residua/linalg/detail/methods.hpp"
#include "residua/simd/dispatch.hpp"
#include "tests/support/integers.hpp"
#include "tests/support/primes.hpp"

namespace residua::multimod {
namespace {

using simd::bundle_lanes;
using simd::bundle_primes;

std::vector<Field> bundles_from(std::size_t first, std::size_t count) {
  std::vector<Field> fields;
  fields.reserve(count);
  for (std::size_t i = 0; i < count; ++i) {
    fields.push_back(bundle_or_prime(first + i));
  }
  return fields;
}

LaneMatrix reduced(const Batch& batch, const IntegerMatrix& a) {
  LaneMatrix residues = batch.matrix(a.rows(), a.cols());
  batch.reduce(Digits(a), residues.view);
  return residues;
}

/// Finishes the residues.
bool is_congruent(const Batch& batch, LaneView residues, const IntegerMatrix& a) {
  batch.finish(residues);
  for (std::size_t k = 0; k < a.size() * bundle_lanes; ++k) {
    const std::uint64_t bundle = batch.field(k % bundle_lanes).modulus();
    if (residues.data()[k] != mpz_fdiv_ui(a.data()[k / bundle_lanes].get_mpz_t(), bundle)) {
      return false;
    }
  }
  return true;
}

bool is_inverse(const IntegerMatrix& a, const Fraction& x) {
  IntegerMatrix rest = test::naive_product(a, x.numerators);
  for (std::size_t i = 0; i < a.rows(); ++i) {
    rest(i, i) -= x.denominator;
  }
  return x.denominator > 0 && rest == IntegerMatrix(a.rows(), a.rows());
}

TEST(Bundles, AreCoprimeProductsOfShortPrimesNearTheLimit) {
  std::set<int> seen;
  for (std::size_t i = 0; i < bundle_count; ++i) {
    const simd::BundleGroup& group = *bundle_group(bundle_or_prime(i - i % bundle_lanes));
    std::uint64_t bundle = 1;
    for (std::size_t k = 0; k < bundle_primes; ++k) {
      const int p = group.primes[i % bundle_lanes * bundle_primes + k];
      EXPECT_TRUE(modp::is_prime(p) && seen.insert(p).second);
      EXPECT_TRUE(simd::min_short_prime <= p && p <= simd::max_short_prime);
      bundle *= p;
    }
    EXPECT_EQ(bundle, bundle_or_prime(i).modulus());
    EXPECT_LT(simd::digit_mask + 1 - bundle, simd::max_prime_shortfall);
  }
  EXPECT_EQ(bundle_or_prime(bundle_count).modulus(), prime(0).modulus());
  EXPECT_EQ(bundle_group(prime(0)), nullptr);
}

class BundleBatch : public testing::Test {
 protected:
  void SetUp() override {
    if (simd::kernels<simd::MultimodKernels>().bundles == nullptr) {
      GTEST_SKIP() << "this level has no kernels for bundles";
    }
  }

  /// Valid until the next call.
  Batch batch_from(std::size_t first) {
    fields_ = bundles_from(first, bundle_lanes);
    return {fields_, *bundle_group(fields_[0])};
  }

 private:
  std::vector<Field> fields_;
};

TEST_F(BundleBatch, SplitsNegatesAndMergesInEveryGroup) {
  test::RandomIntegers random(1);
  for (std::size_t first = 0; first < bundle_count; first += bundle_lanes) {
    const Batch batch = batch_from(first);
    const mpz_class bundle = batch.field(1).modulus();
    IntegerMatrix a(2, 200);
    for (std::size_t j = 0; j < a.cols(); ++j) {
      a(0, j) = random.integer(j + 1);
      a(1, j) = bundle * (j % 3) / 2 + j / 3 - 30;
    }
    EXPECT_TRUE(is_congruent(batch, reduced(batch, a).view, a));
    const LaneMatrix negated = reduced(batch, a);
    batch.negate(negated.view);
    for (mpz_class& entry : a) {
      entry = -entry;
    }
    EXPECT_TRUE(is_congruent(batch, negated.view, a));
  }
}

TEST_F(BundleBatch, MultipliesAtTheEdgesOfTilesAndBlocks) {
  const std::array<std::size_t, 3> shapes[] = {{1, 1, 1},  {2, 2, 4},   {3, 7, 5},
                                               {5, 96, 9}, {7, 193, 3}, {101, 98, 6}};
  test::RandomIntegers random(2);
  for (const auto& [rows, depth, cols] : shapes) {
    const Batch batch = batch_from(rows % 36 * bundle_lanes);
    const IntegerMatrix a = random.matrix(depth, rows, 70);
    const IntegerMatrix b = random.matrix(depth, cols, 70);
    IntegerMatrix twice = test::naive_product(test::transposed(a), b);
    for (mpz_class& entry : twice) {
      entry *= 2;
    }
    const LaneMatrix left = reduced(batch, a);
    const LaneMatrix right = reduced(batch, b);
    const LaneMatrix out = batch.matrix(rows, cols);
    batch.multiply(left.view.transposed(), right.view, out.view);
    batch.multiply_add(left.view.transposed(), right.view, out.view);
    EXPECT_TRUE(is_congruent(batch, out.view, twice));
  }
}

TEST_F(BundleBatch, SumsTheLargestResiduesWithoutOverflow) {
  constexpr long largest = simd::max_split_residue;
  for (std::size_t first = 0; first < bundle_count; first += bundle_lanes) {
    const Batch batch = batch_from(first);
    const auto constant = [&](std::size_t rows, std::size_t cols, long value) {
      LaneMatrix a = batch.matrix(rows, cols);
      std::fill_n(a.view.data(), rows * cols * bundle_lanes,
                  static_cast<std::uint16_t>(value) * std::uint64_t{0x0001'0001'0001'0001});
      return a;
    };
    for (const long depth : {96, 192}) {
      for (const long value : {largest, -largest}) {
        const LaneMatrix out = constant(1, 1, value);
        batch.multiply_add(constant(1, depth, largest).view, constant(depth, 1, value).view,
                           out.view);
        EXPECT_TRUE(is_congruent(batch, out.view, IntegerMatrix{{(depth * largest + 1) * value}}));
      }
    }
  }
}

TEST_F(BundleBatch, LosesOnlyTheLaneInWhichAPivotVanishes) {
  const Batch batch = batch_from(0);
  for (std::size_t place = 0; place < bundle_lanes * bundle_primes; ++place) {
    const long p = bundle_group(batch.field(0))->primes[place];
    Lanes determinant;
    determinant.fill(3);
    detail::invert_negated(batch, reduced(batch, {{p, 1}, {1, 1}}).view, determinant);
    for (std::size_t lane = 0; lane < bundle_lanes; ++lane) {
      EXPECT_EQ(determinant[lane], lane == place / bundle_primes ? 0 : 3 * (p - 1));
    }
  }
}

TEST(Bundles, InversesSurviveLostBatchesAndRunningOut) {
  const std::pair<std::size_t, std::size_t> lost[] = {{0, 0}, {0, 4}, {4, 9}, {0, bundle_count}};
  test::RandomIntegers random(3);
  for (const auto& [first, count] : lost) {
    for (const std::size_t size : {2, 14}) {
      IntegerMatrix a = random.matrix(size, size, 600);
      a(0, 0) = product(bundles_from(first, count));
      EXPECT_TRUE(is_inverse(a, detail::multimodular::inverse(a, {2})));
    }
  }
}

TEST(Bundles, PseudoinversesSeeARankThatTheFirstModuliHide) {
  test::RandomIntegers random(4);
  for (const std::size_t count : {0, 4, 9}) {
    IntegerMatrix a = random.matrix_of_rank(20, 16, 14, 20);
    a(19, 15) += product(bundles_from(0, count)) * product(primes(0, count + 1)) *
                 detail::dixon::short_field(0).modulus();
    EXPECT_TRUE(test::is_pseudoinverse(a, detail::multimodular::pseudoinverse(a, {2}).matrix()));
  }
}

}  // namespace
}  // namespace residua::multimod
