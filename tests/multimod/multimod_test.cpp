#include <gtest/gtest.h>

#include <algorithm>
#include <thread>
#include <vector>

#include "residua/multimod/bounds.hpp"
#include "residua/multimod/crt.hpp"
#include "residua/multimod/primes.hpp"
#include "residua/multimod/rational.hpp"
#include "residua/multimod/reduce.hpp"
#include "tests/support/integers.hpp"
#include "tests/support/primes.hpp"

namespace residua::multimod {
namespace {

using test::RandomIntegers;

Matrix<std::uint64_t> residues_by_gmp(const std::vector<mpz_class>& values, Primes fields) {
  Matrix<std::uint64_t> residues(fields.size(), values.size());
  for (std::size_t i = 0; i < fields.size(); ++i) {
    for (std::size_t j = 0; j < values.size(); ++j) {
      residues(i, j) = mpz_fdiv_ui(values[j].get_mpz_t(), fields[i].modulus());
    }
  }
  return residues;
}

/// Primes of the kind that the sequence gives, but as far down as the kernels allow.
std::vector<Field> farthest_primes(std::size_t count) {
  std::vector<Field> fields;
  for (mpz_class p = (1L << 50) - (1L << 32); fields.size() < count;) {
    mpz_nextprime(p.get_mpz_t(), p.get_mpz_t());
    fields.emplace_back(p.get_ui());
  }
  return fields;
}

void expect_round_trip(Primes fields, std::size_t count, int threads) {
  RandomIntegers random(fields.size());
  const mpz_class quarter = product(fields) / 4;
  std::vector<mpz_class> values = {quarter, -quarter, 0, 1, -1};
  while (values.size() < count) {
    const std::size_t bits = 50 * fields.size() - 3;
    const mpz_class power = mpz_class(1) << random.between(0, bits);
    values.insert(values.end(), {random.integer(bits), -power, power - 1});
  }
  values.resize(count);
  std::vector<mpz_class> found(count, 7);
  reconstruct(fields, residues_by_gmp(values, fields), found, {threads});
  EXPECT_TRUE(found == values) << fields.size() << " primes, " << count << " values";
}

TEST(Primes, AreAllThoseBelowTheLimitInFallingOrder) {
  mpz_class above = mpz_class(1) << 50;
  for (const Field& field : primes(0, 300)) {
    mpz_class next = field.modulus();
    ASSERT_NE(mpz_probab_prime_p(next.get_mpz_t(), 20), 0);
    ASSERT_LT(next, above);
    mpz_nextprime(next.get_mpz_t(), next.get_mpz_t());
    ASSERT_GE(next, above);
    above = field.modulus();
  }
}

TEST(Primes, AreTheSameOnAllThreads) {
  std::vector<Field> other;
  std::thread thread([&] { other = primes(2500, 500); });
  const std::vector<Field> own = primes(2500, 500);
  thread.join();
  EXPECT_EQ(product(own), product(other));
}

TEST(Primes, AreEnoughForTheBits) {
  for (std::size_t bits = 0; bits < 600; ++bits) {
    EXPECT_GT(product(primes(1000, primes_for_bits(bits))), mpz_class(4) << bits);
  }
  EXPECT_EQ(primes_for_bits(47), 1);
}

TEST(Primes, RunOutWithAnError) {
  EXPECT_THROW(prime(std::size_t{1} << 40), InvalidInput);
  const std::vector<Field> far = {prime(0), Field(65521)};
  std::vector<mpz_class> values(100);
  Matrix<std::uint64_t> residues(far.size(), values.size());
  EXPECT_THROW(reduce(values, far, residues), InvalidInput);
  EXPECT_THROW(reconstruct(far, residues, values), InvalidInput);
}

TEST(Bounds, MaxBitsIsExact) {
  EXPECT_EQ(max_bits({}), 0);
  for (const std::size_t bits : {1, 63, 64, 65, 128, 500}) {
    const mpz_class power = mpz_class(1) << bits;
    EXPECT_EQ(max_bits(std::vector<mpz_class>{1, 1 - power, 0}), bits);
    EXPECT_EQ(max_bits(std::vector<mpz_class>{power - 1, power, 1}), bits + 1);
  }
}

TEST(Bounds, NormsAreTightFromAbove) {
  for (const std::size_t shift : {0, 60, 62, 64, 126, 5000}) {
    const std::vector<mpz_class> values = {mpz_class(3) << shift, 0, mpz_class(-4) << shift};
    const double excess = norm_bits(values) - static_cast<double>(shift) - std::log2(5);
    EXPECT_GT(excess, 0);
    EXPECT_LT(excess, 1e-6);
  }
}

TEST(Bounds, HadamardMatricesMeetTheBound) {
  const IntegerMatrix a = {{1, 1, 1, 1}, {1, -1, 1, -1}, {1, 1, -1, -1}, {1, -1, -1, 1}};
  EXPECT_GE(minor_bits(a, 4), 4);
  EXPECT_NEAR(minor_bits(a, 9), 4, 1e-6);
  EXPECT_NEAR(minor_bits(IntegerMatrix{{1024, 1024}, {0, 1}}, 2), 10.5, 1e-6);
}

TEST(Reduce, AgreesWithGmp) {
  RandomIntegers random(1);
  for (const auto& fields : {primes(0, 1), primes(0, 3), primes(5, 19), farthest_primes(9)}) {
    const mpz_class p = fields[0].modulus();
    std::vector<mpz_class> values = {0, p, -p, p - 1, p + 1, -product(fields)};
    for (std::size_t bits = 1; bits < 7000; bits += 1 + bits / 40) {
      values.insert(values.end(), {random.integer(bits), 1 - (mpz_class(1) << bits)});
    }
    Matrix<std::uint64_t> lanes(values.size(), fields.size());
    reduce(values, fields, lanes.view().transposed());
    EXPECT_TRUE(Matrix<std::uint64_t>(lanes.view().transposed()) ==
                residues_by_gmp(values, fields));
  }
}

TEST(Reconstruct, RecoversIntegersUpToAQuarterOfTheModulus) {
  for (std::size_t count = 1; count <= 70; ++count) {
    expect_round_trip(primes(0, count), 37, 1);
    expect_round_trip(primes(3, count), 2, 1);
  }
}

TEST(Reconstruct, TakesManyPrimesAndThreads) {
  expect_round_trip(primes(0, 9), 5000, 2);
  expect_round_trip(primes(0, 333), 1, 1);
  expect_round_trip(primes(0, 1100), 21, 3);
  expect_round_trip(farthest_primes(1024), 130, 2);
}

TEST(Reconstruct, AnyResiduesGiveASmallCongruentInteger) {
  const std::vector<Field> fields = farthest_primes(150);
  const mpz_class modulus = product(fields);
  for (const std::size_t count : {3, 40}) {
    std::vector<mpz_class> values(count);
    for (std::size_t j = 0; j < count; ++j) {
      values[j] = modulus / 2 + modulus / 500 * (static_cast<long>(j) - 1);
    }
    const Matrix<std::uint64_t> residues = residues_by_gmp(values, fields);
    reconstruct(fields, residues, values);
    EXPECT_TRUE(residues_by_gmp(values, fields) == residues);
    for (const mpz_class& value : values) {
      EXPECT_LT(100 * abs(value), 51 * modulus);
    }
  }
}

TEST(GuessDenominator, FindsFractionsOfAnyBalance) {
  RandomIntegers random(2);
  const mpz_class modulus = product(primes(0, 12));
  for (std::size_t bits = 1; bits < 555; ++bits) {
    mpq_class fraction(random.integer(bits), abs(random.integer(555 - bits)) + 1);
    fraction.canonicalize();
    mpz_class value;
    mpz_invert(value.get_mpz_t(), fraction.get_den_mpz_t(), modulus.get_mpz_t());
    EXPECT_EQ(guess_denominator(value * fraction.get_num() % modulus, modulus), fraction.get_den());
  }
  EXPECT_EQ(guess_denominator(0, modulus), 1);
}

TEST(GuessFractions, BringsAllToTheLeastCommonDenominator) {
  const mpz_class modulus = product(primes(0, 2));
  std::vector<mpz_class> values;
  for (const auto& [numerator, denominator] : {std::pair{1, 4}, {-5, 6}, {0, 1}, {2, 7}, {3, 1}}) {
    mpz_class inverse = denominator;
    mpz_invert(inverse.get_mpz_t(), inverse.get_mpz_t(), modulus.get_mpz_t());
    values.emplace_back(inverse * numerator);
  }
  mpz_class denominator = 1;
  ASSERT_TRUE(guess_fractions(values, modulus, denominator));
  EXPECT_EQ(denominator, 84);
  EXPECT_EQ(values, (std::vector<mpz_class>{21, -70, 0, 24, 252}));
}

TEST(GuessDenominator, FindsNoneInRandomResidues) {
  RandomIntegers random(3);
  const mpz_class modulus = product(primes(0, 12));
  for (int trial = 0; trial < 100; ++trial) {
    EXPECT_FALSE(guess_denominator(random.integer(700), modulus));
  }
}

}  // namespace
}  // namespace residua::multimod
