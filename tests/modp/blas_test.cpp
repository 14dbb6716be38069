#include "residua/modp/blas.hpp"

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <numeric>

#include "tests/modp/residues.hpp"

namespace residua::test {
namespace {

template <class Word>
class ModpBlas : public testing::Test {};
TYPED_TEST_SUITE(ModpBlas, Words);

/// A view of this shape somewhere in `memory`: without gaps, with gaps, or by columns.
template <class Word>
MatrixView<Word> random_view(Matrix<Word>& memory, std::size_t rows, std::size_t cols,
                             std::mt19937_64& random) {
  Word* start = memory.data() + random() % 3 * (random() % 2 == 0 ? 1 : memory.size() / 4);
  const std::size_t step = random() % 3 == 0 ? 2 : 1;
  if (random() % 4 == 0) {
    return {start, rows, cols, step, rows * step + random() % 2};
  }
  return {start, rows, cols, cols * step + random() % 2, step};
}

/// All operands lie in one piece of memory, so they coincide, overlap or lie apart by chance.
template <class Word>
void check_overlapping_operands(std::uint64_t seed) {
  std::mt19937_64 random(seed);
  const auto primes = edge_primes<Word>();
  const std::uint64_t p = primes[random() % primes.size()];
  const modp::PrimeField<Word> field(p);
  const std::size_t rows = random() % 4;
  const std::size_t cols = random() % 140;
  for (int operation = 0; operation < 5; ++operation) {
    Matrix<Word> memory = random_residues<Word>(1, 5000, p, random);
    const MatrixView<Word> x = random_view(memory, rows, cols, random);
    const MatrixView<Word> y = random_view(memory, rows, cols, random);
    const MatrixView<Word> out = random() % 3 == 0 ? y : random_view(memory, rows, cols, random);
    const Word a = memory(0, 4999);
    const std::uint64_t factors[5][2] = {{1, 0}, {a, 0}, {1, 1}, {1, p - 1}, {a, 1}};
    Matrix<Word> expected = memory;
    detail::copy_entries<Word>(
        naive_combination<Word>(factors[operation][0], x, factors[operation][1], y, p),
        {expected.data() + (out.data() - memory.data()), rows, cols, out.row_stride(),
         out.col_stride()});
    switch (operation) {
      case 0:
        modp::copy(field, x, out);
        break;
      case 1:
        modp::scale(field, a, x, out);
        break;
      case 2:
        modp::add(field, x, y, out);
        break;
      case 3:
        modp::subtract(field, x, y, out);
        break;
      default:
        modp::axpy(field, a, x, y, out);
    }
    RC_ASSERT(static_cast<bool>(memory == expected));
  }
}

TYPED_TEST(ModpBlas, WritesTheResultAndNothingElseUnderAnyOverlap) {
  EXPECT_TRUE(rc::check([](std::uint64_t seed) { check_overlapping_operands<TypeParam>(seed); }));
}

TYPED_TEST(ModpBlas, VectorsOfEveryLengthAtEveryEdgePrime) {
  using Word = TypeParam;
  std::mt19937_64 random(1);
  for (const std::uint64_t p : edge_primes<Word>()) {
    const modp::PrimeField<Word> field(p);
    for (std::size_t size = 0; size < 135; ++size) {
      const Matrix<Word> x = random_residues<Word>(1, size, p, random);
      const Matrix<Word> y = random_residues<Word>(1, size, p, random);
      const Word a = random_residues<Word>(1, 1, p, random)(0, 0);
      Matrix<Word> out(1, size);
      modp::axpy(field, a, x.view().row(0), y.view().row(0), out.view().row(0));
      ASSERT_TRUE(out == naive_combination<Word>(a, x, 1, y, p)) << p << " " << size;
      modp::add(field, x.view().row(0), y.view().row(0), out.view().row(0));
      ASSERT_TRUE(out == naive_combination<Word>(1, x, 1, y, p)) << p << " " << size;
      ASSERT_EQ(modp::dot(field, x.view().row(0), y.view().row(0)),
                naive_product<Word>(x, y.view().transposed(), p)(0, 0));
    }
  }
}

TEST(ModpBytes, EveryProductModuloEveryPrime) {
  for (unsigned p = 2; p < 256; ++p) {
    if (!modp::is_prime(p)) {
      continue;
    }
    const modp::PrimeField<std::uint8_t> field(p);
    std::vector<std::uint8_t> x(p);
    std::iota(x.begin(), x.end(), 0);
    std::vector<std::uint8_t> out(p);
    for (unsigned a = 0; a < p; ++a) {
      modp::scale(field, a, x, out);
      ASSERT_TRUE(std::all_of(x.begin(), x.end(), [&](unsigned b) { return out[b] == a * b % p; }));
    }
  }
}

// Here a rounded quotient is most easily off by 1.
TYPED_TEST(ModpBlas, ProductsNextToAMultipleOfThePrime) {
  using Word = TypeParam;
  std::mt19937_64 random(2);
  for (const std::uint64_t p : edge_primes<Word>()) {
    const modp::PrimeField<Word> field(p);
    for (int trial = 0; trial < 20; ++trial) {
      const Word a = 1 + random() % (p - 1);
      Matrix<Word> expected(1, 200);
      for (Word& entry : expected) {
        const std::uint64_t distance = random() % (1 << random() % 18) % p;
        entry = random() % 8 == 0 ? p - 1 - distance : distance;
      }
      Matrix<Word> x = naive_combination<Word>(field.inverse(a), expected, 0, expected, p);
      modp::scale(field, a, x, x);
      ASSERT_TRUE(x == expected) << p << " " << +a;
    }
  }
}

TYPED_TEST(ModpBlas, LongDotOfLargestResidues) {
  using Word = TypeParam;
  for (const std::uint64_t p : edge_primes<Word>()) {
    const Matrix<Word> x = filled<Word>(2, 70001, p - 1);
    EXPECT_EQ(modp::dot(modp::PrimeField<Word>(p), x, x), 140002 % p);
  }
}

template <class Word, class Dividend>
void check_reduce(std::uint64_t p, std::mt19937_64& random) {
  if constexpr (sizeof(Dividend) >= sizeof(Word)) {
    std::vector<Dividend> values(300 + random() % 64);
    for (Dividend& value : values) {
      const Dividend any = random() % 8 == 0 ? ~random() % 2 - 1 : random();
      value = random() % 2 == 0 ? any : any - any % p - random() % 2;
    }
    std::vector<Word> out(values.size());
    modp::reduce(modp::PrimeField<Word>(p), VectorView<const Dividend>(values), out);
    for (std::size_t i = 0; i < values.size(); ++i) {
      ASSERT_EQ(out[i], values[i] % p) << values[i] << " mod " << p;
    }
  }
}

TYPED_TEST(ModpBlas, ReducesEveryWidthOfDividend) {
  std::mt19937_64 random(2);
  for (const std::uint64_t p : edge_primes<TypeParam>()) {
    check_reduce<TypeParam, std::uint16_t>(p, random);
    check_reduce<TypeParam, std::uint32_t>(p, random);
    check_reduce<TypeParam, std::uint64_t>(p, random);
  }
}

TEST(ModpSwap, ExchangesRowsColumnsAndOverlaps) {
  const modp::PrimeField<std::uint8_t> field(11);
  Matrix<std::uint8_t> a = {{1, 2, 3}, {4, 5, 6}};
  modp::swap(field, a.view().row(0), a.view().row(1));
  EXPECT_EQ(a, (Matrix<std::uint8_t>{{4, 5, 6}, {1, 2, 3}}));
  modp::swap(field, a.view().col(0), a.view().col(2));
  EXPECT_EQ(a, (Matrix<std::uint8_t>{{6, 5, 4}, {3, 2, 1}}));
  modp::swap(field, a.view().block(0, 0, 2, 2), a.view().block(0, 1, 2, 2));
  EXPECT_EQ(a, (Matrix<std::uint8_t>{{5, 6, 5}, {2, 3, 2}}));
}

TEST(ModpShapes, AreChecked) {
  const modp::PrimeField<std::uint16_t> field(7);
  Matrix<std::uint16_t> a(2, 3);
  Matrix<std::uint16_t> b(3, 2);
  EXPECT_THROW(modp::add(field, a, b, a), InvalidInput);
  EXPECT_THROW(modp::dot(field, a.view().row(0), a.view().col(0)), InvalidInput);
  EXPECT_THROW(modp::multiply(field, a, a, a), InvalidInput);
  EXPECT_THROW(modp::multiply(field, a, b, a), InvalidInput);
  EXPECT_THROW(modp::multiply(field, a, a.view().row(0), a.view().row(1)), InvalidInput);
}

TEST(PrimeField, RefusesWhatIsNoPrimeOrDoesNotFit) {
  // The last passes the strong test to the bases 2 to 23.
  for (const std::uint64_t n : {0ULL, 1ULL, 561ULL, 3215031751ULL, 3825123056546413051ULL}) {
    EXPECT_THROW(modp::PrimeField<std::uint64_t>{n}, InvalidInput) << n;
  }
  EXPECT_THROW(modp::PrimeField<std::uint8_t>{257}, InvalidInput);
  EXPECT_THROW(modp::PrimeField<std::uint64_t>{(1ULL << 63) + 29}, InvalidInput);
}

TYPED_TEST(ModpBlas, ElementArithmetic) {
  std::mt19937_64 random(3);
  for (const std::uint64_t p : edge_primes<TypeParam>()) {
    const modp::PrimeField<TypeParam> field(p);
    const Matrix<TypeParam> pairs = random_residues<TypeParam>(200, 2, p, random);
    for (std::size_t i = 0; i < pairs.rows(); ++i) {
      const TypeParam a = pairs(i, 0);
      const TypeParam b = pairs(i, 1);
      ASSERT_EQ(field.add(a, b), multiply_add_mod(1, a, b, p));
      ASSERT_EQ(field.subtract(a, b), multiply_add_mod(p - 1, b, a, p));
      ASSERT_EQ(field.multiply(a, b), multiply_add_mod(a, b, 0, p));
      ASSERT_TRUE(a == 0 || multiply_add_mod(a, field.inverse(a), 0, p) == 1);
    }
    EXPECT_THROW(field.inverse(0), NoSolution);
  }
}

}  // namespace
}  // namespace residua::test
