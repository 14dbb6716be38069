#include "residua/io/detail/decimal.hpp"

#include <gtest/gtest.h>

#include <vector>

#include "tests/support/integers.hpp"

namespace residua::io::detail {
namespace {

void expect_as_gmp(const std::vector<mpz_class>& values, std::size_t limbs) {
  std::vector<const mpz_class*> pointers;
  pointers.reserve(values.size());
  for (const mpz_class& value : values) {
    pointers.push_back(&value);
  }
  const Decimals decimals = DecimalConverter(1000, limbs).convert(pointers);
  ASSERT_EQ(decimals.numbers.size(), values.size());
  for (std::size_t k = 0; k < values.size(); ++k) {
    ASSERT_EQ(decimals.numbers[k], values[k].get_str());
  }
}

TEST(Decimal, AgreesWithGmpOnIntegersOfMixedLengths) {
  test::RandomIntegers random(1);
  for (const std::size_t limbs : {0, 1, 2, 3, 7, 57}) {
    std::vector<mpz_class> values(101);
    for (mpz_class& value : values) {
      value = random.integer(random.between(0, 64 * limbs + 20) * random.between(0, 1));
    }
    expect_as_gmp(values, limbs);
  }
  expect_as_gmp({}, 1);
}

TEST(Decimal, CarriesAroundPowersOfTen) {
  std::vector<mpz_class> values;
  for (mpz_class power = 1; values.size() < 600; power *= 10) {
    values.insert(values.end(), {power - 1, -power, power + 1});
  }
  expect_as_gmp(values, 11);
}

TEST(Decimal, TakesEveryBitSetUpToAndBeyondItsBound) {
  std::vector<mpz_class> values;
  for (std::size_t limbs = 1; limbs < 346; ++limbs) {
    values.emplace_back(1 - (mpz_class(1) << 64 * limbs));
  }
  expect_as_gmp(values, 343);
  expect_as_gmp(values, 344);
}

TEST(Decimal, WritesEveryGroupOfFourDigits) {
  std::vector<mpz_class> values;
  values.reserve(10000);
  for (int group = 0; group < 10000; ++group) {
    values.emplace_back(group * 10000 + 9999 - group);
  }
  expect_as_gmp(values, 1);
}

}  // namespace
}  // namespace residua::io::detail
