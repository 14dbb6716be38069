#include "residua/multimod/batch.hpp"

#include <gtest/gtest.h>

#include <array>
#include <random>

#include "residua/multimod/recover.hpp"
#include "tests/support/integers.hpp"
#include "tests/support/primes.hpp"

namespace residua::multimod {
namespace {

/// Random residues, or else all p - 1.
LaneMatrix filled(const Batch& batch, std::size_t rows, std::size_t cols, bool extreme) {
  std::mt19937_64 random(rows * 1000 + cols);
  LaneMatrix a = batch.matrix(rows, cols);
  for (std::size_t k = 0; k < rows * cols * batch.width(); ++k) {
    const std::uint64_t p = batch.field(k % batch.width()).modulus();
    a.view.data()[k] = extreme ? p - 1 : random() % p;
  }
  return a;
}

std::uint64_t at(LaneView a, std::size_t i, std::size_t j, std::size_t lane) {
  return (&a(i, j))[lane];
}

/// Whether after = before + a b, or just a b.
bool is_product(const Batch& batch, LaneView a, LaneView b, const LaneView* before,
                LaneView after) {
  for (std::size_t lane = 0; lane < batch.width(); ++lane) {
    for (std::size_t entry = 0; entry < a.rows() * b.cols(); ++entry) {
      const std::size_t i = entry / b.cols();
      const std::size_t j = entry % b.cols();
      simd::Uint128 sum = before == nullptr ? 0 : at(*before, i, j, lane);
      for (std::size_t k = 0; k < a.cols(); ++k) {
        sum += simd::Uint128{at(a, i, k, lane)} * at(b, k, j, lane);
      }
      if (sum % batch.field(lane).modulus() != at(after, i, j, lane)) {
        return false;
      }
    }
  }
  return true;
}

TEST(Batch, MultipliesAtTheEdgesOfTilesAndBlocks) {
  const std::array<std::size_t, 3> shapes[] = {{1, 1, 1},  {2, 0, 3},   {2, 2, 4},   {3, 7, 5},
                                               {5, 96, 9}, {7, 193, 3}, {101, 97, 6}};
  const std::vector<Field> fields = primes(0, Batch::full_width());
  for (const Batch& batch : {Batch(Primes(fields).first(1)), Batch(fields)}) {
    for (const auto& [rows, depth, cols] : shapes) {
      for (const bool extreme : {false, true}) {
        const LaneMatrix a = filled(batch, depth, rows, extreme);
        const LaneMatrix b = filled(batch, depth, cols, extreme);
        const LaneMatrix before = filled(batch, rows, cols, extreme);
        const LaneMatrix out = filled(batch, rows, cols, extreme);
        batch.multiply_add(a.view.transposed(), b.view, out.view);
        EXPECT_TRUE(is_product(batch, a.view.transposed(), b.view, &before.view, out.view));
        batch.multiply(a.view.transposed(), b.view, out.view);
        EXPECT_TRUE(is_product(batch, a.view.transposed(), b.view, nullptr, out.view));
      }
    }
  }
}

TEST(Batch, InvertsSmallMatrices) {
  const std::vector<Field> fields = primes(0, Batch::full_width());
  const Batch batch(fields);
  for (std::size_t size = 1; size <= simd::max_small_inverse; ++size) {
    const LaneMatrix a = filled(batch, size, size, false);
    const LaneMatrix inverse = filled(batch, size, size, false);
    const LaneMatrix identity = batch.matrix(size, size);
    Lanes determinant;
    determinant.fill(1);
    batch.invert_small_negated(inverse.view, determinant);
    batch.negate(inverse.view);
    batch.assign_scalar(identity.view, 1);
    EXPECT_TRUE(is_product(batch, a.view, inverse.view, nullptr, identity.view));
  }
}

/// A problem whose images are read off the known answer, with a denominator `excess` times too
/// large.
std::pair<RationalMatrix, std::size_t> recovered(const RationalMatrix& answer,
                                                 const mpz_class& excess, double bound_bits,
                                                 double products) {
  std::size_t primes_used = 0;
  const auto image = [&](const Batch& batch, LaneView out, Lanes& denominator) {
    for (std::size_t lane = 0; lane < batch.width(); ++lane, ++primes_used) {
      const Field& field = batch.field(lane);
      const auto residue = [&](const mpz_class& value) {
        return mpz_fdiv_ui(value.get_mpz_t(), field.modulus());
      };
      denominator[lane] = residue(answer.denominator() * excess);
      const std::uint64_t factor = field.power(residue(-answer.denominator()), field.modulus() - 2);
      for (std::size_t k = 0; k < answer.numerators().size(); ++k) {
        out.data()[k * batch.width() + lane] =
            field.multiply(residue(answer.numerators().data()[k]), factor);
      }
    }
    return true;
  };
  // The defining equation is: N times the true denominator = d times the true numerators.
  const auto residual_bits = [](double numerator_bits, double denominator_bits) {
    return std::max(numerator_bits, denominator_bits) + 1000;
  };
  const Problem problem = {answer.rows(), answer.cols(), bound_bits, products, 0, image};
  RationalMatrix found = recover(problem, residual_bits, {}).value().matrix();
  return {std::move(found), primes_used};
}

/// Integers, but for one fraction, at each place in turn, so that samples miss it.
TEST(Recover, FindsADenominatorThatOnlyOneEntryHas) {
  const IntegerMatrix integers = test::RandomIntegers(1).matrix(5, 7, 100);
  const mpz_class denominator = (mpz_class(1) << 300) + 1;
  for (std::size_t place = 0; place < integers.size(); ++place) {
    IntegerMatrix numerators = integers;
    for (mpz_class& numerator : numerators) {
      numerator *= denominator;
    }
    numerators.data()[place] += 1;
    const RationalMatrix answer(numerators, denominator);
    const auto [early, primes_used] = recovered(answer, 1, 100000, 1e9);
    EXPECT_EQ(early, answer);
    EXPECT_LT(primes_used, 60);
    EXPECT_EQ(recovered(answer, -(mpz_class(3) << 200), 700, 0).first, answer);
  }
}

TEST(Recover, IsNotFooledByEntriesThatLookShortModuloTheFirstPrimes) {
  const RationalMatrix answer(IntegerMatrix{{product(primes(0, 18)) + 1, 2}, {3, 4}});
  EXPECT_EQ(recovered(answer, 1, 100000, 1e9).first, answer);
}

TEST(Recover, PassesOverPrimesThatDivideTheDenominator) {
  const mpz_class denominator = product(primes(0, 9)) * prime(11).modulus();
  const RationalMatrix answer(IntegerMatrix{{1, 2}, {3, 4}}, denominator);
  EXPECT_EQ(recovered(answer, 1, 600, 0).first, answer);
  EXPECT_EQ(recovered(answer, 1, 100000, 1e9).first, answer);
}

TEST(Recover, StopsAtOnceOnAShortAnswerOfASmallProblem) {
  const RationalMatrix answer(IntegerMatrix{{1, 2}, {3, 4}}, 7);
  const auto [found, primes_used] = recovered(answer, 1, 4000, 0);
  EXPECT_EQ(found, answer);
  EXPECT_LT(primes_used, 50);
}

/// The residues are large enough to be discarded, and the samples suggest a factor that is wrong.
TEST(Recover, NeedsNoResidueTwice) {
  IntegerMatrix numerators = test::RandomIntegers(2).matrix(450, 450, 40);
  for (mpz_class& numerator : numerators) {
    numerator *= 7;
  }
  numerators(449, 1) += 1;
  const RationalMatrix answer(numerators, 7);
  EXPECT_TRUE(recovered(answer, 1, 780, 0).first == answer);
}

TEST(Images, DiscardOnlyTheResiduesThatTheyAreToldTo) {
  constexpr std::size_t size = 5000;
  constexpr std::size_t lanes = 4;
  const auto compute = [](const Images::Task& task) {
    std::fill_n(task.residues, task.fields.size() * size, 9);
    return true;
  };
  Images images({.stage = "primes", .size = size, .compute = compute, .lanes = lanes}, {});
  images.extend(2 * lanes);
  images.extend(3 * lanes);
  images.discard(0, 1001);
  images.discard(1003, 1);
  images.discard(3001, size - 3001);
  std::vector<mpz_class> values(2000);
  images.reconstruct(values, {}, 1001);
  EXPECT_EQ(std::ranges::count(values, 9), std::ssize(values));
}

}  // namespace
}  // namespace residua::multimod
