#include "residua/gf2n/field.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <cstdint>
#include <vector>

#include "residua/core/error.hpp"
#include "tests/gf2n/reference.hpp"

namespace residua::gf2n {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

std::vector<std::uint64_t> prime_factors(std::uint64_t n) {
  std::vector<std::uint64_t> primes;
  for (std::uint64_t p = 3; p * p <= n; p += 2) {
    for (; n % p == 0; n /= p) {
      primes.push_back(p);
    }
  }
  if (n > 1) {
    primes.push_back(n);
  }
  return primes;
}

/// The primes of 2^bits - 1, which are split first so that trial division is quick.
std::vector<std::uint64_t> primes_of_group_order(int bits) {
  const std::uint64_t order = ~std::uint64_t{0} >> (64 - bits);
  if (bits == 61) {
    return {order};  // a Mersenne prime
  }
  if (bits % 2 != 0) {
    return prime_factors(order);
  }
  std::vector<std::uint64_t> primes = prime_factors((std::uint64_t{1} << bits / 2) + 1);
  for (const std::uint64_t p : primes_of_group_order(bits / 2)) {
    primes.push_back(p);
  }
  return primes;
}

TEST(FieldPolynomial, EveryDefaultIsPrimitive) {
  for (int bits = 2; bits <= max_bits; ++bits) {
    const test::NaiveField field{default_polynomial(bits)};
    EXPECT_TRUE(is_irreducible(field.polynomial)) << bits;
    EXPECT_EQ(field.power(2, field.largest()), 1) << bits;
    for (const std::uint64_t p : primes_of_group_order(bits)) {
      EXPECT_NE(field.power(2, field.largest() / p), 1) << bits;
    }
  }
}

TEST(FieldPolynomial, IrreduciblesAreAsManyAsGaussCounted) {
  const int expected[] = {2, 1, 2, 3, 6, 9, 18, 30, 56, 99, 186, 335};
  for (int degree = 1; degree <= 12; ++degree) {
    int count = 0;
    for (std::uint64_t terms = 0; terms >> degree == 0; ++terms) {
      count += is_irreducible({degree, terms}) ? 1 : 0;
    }
    EXPECT_EQ(count, expected[degree - 1]) << degree;
  }
}

TEST(FieldPolynomial, IsReadAndWritten) {
  EXPECT_EQ(parse_polynomial(8, "0x11d"), (FieldPolynomial{8, 0x1d}));
  EXPECT_EQ(parse_polynomial(8, "0285"), (FieldPolynomial{8, 0x1d}));
  EXPECT_EQ(parse_polynomial(64, "0x1000000000000001B"), (FieldPolynomial{64, 0x1b}));
  EXPECT_EQ(to_string({64, 0x1b}), "0x1000000000000001b");
  for (const char* text : {"", "0x", "-285", "11d", "2 85", "0x1d", "0x21d"}) {
    EXPECT_THROW(parse_polynomial(8, text), InvalidInput) << text;
  }
}

TEST(BinaryField, RefusesWhatIsNoField) {
  using Field = BinaryField<std::uint8_t>;
  EXPECT_THAT([] { Field({8, 0x01}); }, ThrowsMessage<InvalidInput>(HasSubstr("reducible")));
  EXPECT_THAT([] { Field({8, 0x11d}); }, ThrowsMessage<InvalidInput>(HasSubstr("leading term")));
  EXPECT_THAT([] { Field{9}; }, ThrowsMessage<InvalidInput>(HasSubstr("does not fit")));
  EXPECT_THROW(Field{0}, InvalidInput);
  EXPECT_THROW(BinaryField<std::uint64_t>{65}, InvalidInput);
  EXPECT_THROW(Field(8).inverse(0), NoSolution);
  EXPECT_THROW(BinaryField<std::uint64_t>(64).divide(1, 0), NoSolution);
}

TEST(BinaryField, InvertsEveryElementOfSmallFields) {
  for (int bits = 1; bits <= 13; ++bits) {
    const BinaryField<std::uint16_t> field(bits);
    const test::NaiveField naive{field.polynomial()};
    for (std::uint16_t a = 1; field.contains(a); ++a) {
      ASSERT_EQ(naive.multiply(a, field.inverse(a)), 1) << a << " of " << bits << " bits";
    }
  }
}

RC_GTEST_PROP(BinaryField, MatchesSchoolbookArithmeticAndTheAxioms, (std::uint64_t seed)) {
  test::RandomElements random(seed, *rc::gen::resize(100, rc::gen::inRange(1, max_bits + 1)));
  const BinaryField<std::uint64_t> field(random.field().polynomial);
  for (int i = 0; i < 50; ++i) {
    const std::uint64_t a = random.element();
    const std::uint64_t b = random.element();
    const std::uint64_t c = random.element();
    RC_ASSERT(field.multiply(a, b) == random.field().multiply(b, a));
    RC_ASSERT(field.multiply(field.multiply(a, b), c) == field.multiply(a, field.multiply(b, c)));
    RC_ASSERT(field.multiply(a, field.add(b, c)) ==
              field.add(field.multiply(a, b), field.multiply(a, c)));
    RC_ASSERT(field.add(a, field.negate(a)) == 0U);
    RC_ASSERT(field.power(a, c) == random.field().power(a, c));
    if (b != 0) {
      RC_ASSERT(field.multiply(field.divide(a, b), b) == a);
      RC_ASSERT(field.contains(field.inverse(b)));
    }
  }
}

}  // namespace
}  // namespace residua::gf2n
