#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "residua/gf2n/blas.hpp"
#include "residua/gf2n/elimination.hpp"
#include "tests/gf2n/reference.hpp"

namespace residua::gf2n {
namespace {

using test::converted;
using test::Elements;
using test::NaiveSolution;
using test::RandomElements;

/// Calls check(field) over a random field, mostly in the narrowest word and sometimes the widest.
template <class Check>
void over_random_field(std::uint64_t seed, Check check) {
  const int most = *rc::gen::element(2, 8, 8, 16, 24, 32, 64);
  const int least = most == 64 ? 33 : std::max(most - 7, 1);
  RandomElements random(seed, *rc::gen::resize(100, rc::gen::inRange(least, most + 1)));
  const auto bound = [&](const auto& field) { check(field, random); };
  if (random.between(0, 7) == 0) {
    return bound(BinaryField<std::uint64_t>(random.field().polynomial));
  }
  with_field(random.field().polynomial, bound);
}

template <class Word>
Elements widened(const Matrix<Word>& a) {
  return converted<std::uint64_t>(a);
}

/// Whether x inverts a, by Freivalds's test with 2^-30 odds of a false yes.
bool is_inverse(RandomElements& random, const Elements& a, const Elements& x) {
  const Elements probes = random.matrix(a.rows(), 1 + 32 / random.field().polynomial.degree);
  return random.field().product(a, random.field().product(x, probes)) == probes;
}

RC_GTEST_PROP(RowOperations, AllowAnyStrideAndOverlap, (std::uint64_t seed)) {
  over_random_field(seed, []<class Word>(const BinaryField<Word>& field, RandomElements& random) {
    const std::size_t size = random.between(0, random.between(0, 3) == 0 ? 2500 : 200);
    const Elements before = random.matrix(1, 6 * size + 1);
    Matrix<Word> memory = converted<Word>(before);
    const auto somewhere = [&] {
      const std::size_t offset = random.between(0, 2) * 2 * size + random.between(0, 3) / 3;
      return VectorView<Word>(memory.data() + offset, size, 1 + random.between(0, 4) / 4);
    };
    const VectorView<Word> x = somewhere();
    const VectorView<Word> y = somewhere();
    const VectorView<Word> out = somewhere();
    const Word a = random.element();
    const bool adds = random.between(0, 2) != 0;
    Elements expected = before;
    for (std::size_t i = 0; i < size; ++i) {
      expected(0, &out[i] - memory.data()) = random.field().multiply(x[i], a) ^ (adds ? y[i] : 0);
    }
    adds ? axpy(field, a, x, y, out) : scale(field, a, x, out);
    RC_ASSERT(widened(memory) == expected);
  });
}

RC_GTEST_PROP(Product, MatchesSchoolbook, (std::uint64_t seed)) {
  over_random_field(seed, []<class Word>(const BinaryField<Word>& field, RandomElements& random) {
    const std::size_t shapes[][3] = {{40, 9, 70}, {5, 140, 20}, {6, 5, 600}, {2, 2, 4200}};
    const std::size_t* const most = shapes[random.between(0, 3)];
    const Elements a = random.matrix(random.between(0, most[0]), random.between(0, most[1]));
    const Elements b = random.matrix(a.cols(), random.between(0, most[2]));
    const Matrix<Word> left = converted<Word>(a);
    const Matrix<Word> right = converted<Word>(b);
    Matrix<Word> out = converted<Word>(random.matrix(a.rows(), b.cols()));
    multiply(field, left, right, out);
    RC_ASSERT(widened(out) == random.field().product(a, b));
    multiply_add(field, right.view().transposed(), left.view().transposed(),
                 out.view().transposed());
    RC_ASSERT(out == Matrix<Word>(a.rows(), b.cols()));
  });
}

RC_GTEST_PROP(Elimination, MatchesSchoolbookOnAnyShapeAndRank, (std::uint64_t seed)) {
  over_random_field(seed, []<class Word>(const BinaryField<Word>& field, RandomElements& random) {
    const std::size_t most = field.bits() <= 8 ? 100 : field.bits() <= 16 ? 45 : 30;
    const Elements a = random.awkward_matrix(random.between(0, most), random.between(0, most));
    Elements b = random.field().product(a, random.matrix(a.cols(), random.between(0, 3)));
    if (b.size() != 0 && random.between(0, 2) == 0) {
      b(random.between(0, b.rows() - 1), b.cols() - 1) ^= 1;
    }
    const NaiveSolution expected(random.field(), a, b);
    const Matrix<Word> narrow = converted<Word>(a);
    RC_ASSERT(rank(field, narrow) == expected.rank);
    RC_ASSERT(rank(field, narrow.view().transposed()) == expected.rank);
    if (expected.x) {
      RC_ASSERT(widened(solve(field, narrow, converted<Word>(b))) == *expected.x);
    } else {
      RC_ASSERT_THROWS_AS(solve(field, narrow, converted<Word>(b)), NoSolution);
    }
  });
}

RC_GTEST_PROP(Elimination, InvertsOrReportsTheRank, (std::uint64_t seed)) {
  over_random_field(seed, []<class Word>(const BinaryField<Word>& field, RandomElements& random) {
    const std::size_t size = random.between(0, field.bits() <= 8 ? 80 : 26);
    const Elements a = random.awkward_matrix(size, size);
    const NaiveSolution expected(random.field(), a, Elements::identity(size));
    Matrix<Word> work = converted<Word>(a);
    RC_ASSERT(determinant(field, work) == (expected.x ? expected.pivot_product : 0));
    std::size_t found_rank = size;
    try {
      invert(field, work, work);
    } catch (const SingularMatrix& error) {
      found_rank = error.rank();
    }
    RC_ASSERT(found_rank == expected.rank);
    RC_ASSERT(widened(work) == expected.x.value_or(a));
  });
}

TEST(Inverse, OfTinyMatricesOverEveryFieldOfOneByte) {
  for (int bits = 1; bits <= 8; ++bits) {
    RandomElements random(bits, bits);
    const BinaryField<std::uint8_t> field(random.field().polynomial);
    for (std::size_t trial = 0; trial < 180; ++trial) {
      const std::size_t size = 1 + trial % 9;
      const Elements a =
          trial % 2 == 0 ? random.nonsingular(size) : random.awkward_matrix(size, size);
      const NaiveSolution expected(random.field(), a, Elements::identity(size));
      if (expected.x) {
        ASSERT_EQ(widened(inverse(field, converted<std::uint8_t>(a))), *expected.x);
      } else {
        ASSERT_THROW(inverse(field, converted<std::uint8_t>(a)), SingularMatrix);
      }
    }
  }
}

TEST(Inverse, OfSmallMatricesWhosePivotsAreOftenZero) {
  for (const std::size_t size : {10, 15, 16, 17, 30, 31, 32, 33, 63, 64, 65, 127, 128, 129}) {
    RandomElements random(size, size % 2 == 0 ? 8 : 2);
    const BinaryField<std::uint8_t> field(random.field().polynomial);
    const Elements a = random.nonsingular(size);
    Matrix<std::uint8_t> work = converted<std::uint8_t>(a);
    invert(field, work, work);
    EXPECT_TRUE(is_inverse(random, a, widened(work))) << size;

    std::copy_n(&work(0, 0), size, &work(size - 1, 0));
    const Matrix<std::uint8_t> singular = work;
    EXPECT_THROW(invert(field, work, work), SingularMatrix);
    EXPECT_EQ(work, singular);
  }
}

TEST(Inverse, OfLargeMatricesOnTwoThreads) {
  const std::pair<int, std::size_t> cases[] = {{1, 200},  {8, 255},  {7, 577}, {16, 321},
                                               {19, 130}, {32, 193}, {33, 65}, {64, 101}};
  for (const auto& [bits, size] : cases) {
    RandomElements random(size, bits);
    const Elements a = random.nonsingular(size);
    const BinaryField<std::uint64_t> field(random.field().polynomial);
    const Elements x = inverse(field, a, {.threads = 2});
    EXPECT_TRUE(is_inverse(random, a, x)) << bits << " bits";
    EXPECT_EQ(solve(field, a, Elements::identity(size), {.threads = 2}), x) << bits << " bits";
    EXPECT_EQ(field.multiply(determinant(field, a), determinant(field, x)), 1) << bits << " bits";
    Elements product = x;
    multiply(field, a, product, product, {.threads = 2});
    EXPECT_EQ(product, Elements::identity(size)) << bits << " bits";
  }
}

TEST(Shapes, ThatDoNotFitAreRefused) {
  const BinaryField<std::uint8_t> field(8);
  Matrix<std::uint8_t> wide(2, 3);
  Matrix<std::uint8_t> square = Matrix<std::uint8_t>::identity(3);
  const VectorView<std::uint8_t> three = wide.view().row(0);
  const VectorView<std::uint8_t> two = wide.view().col(0);
  EXPECT_THROW(scale(field, 1, three, two), InvalidInput);
  EXPECT_THROW(axpy(field, 1, three, two, three), InvalidInput);
  EXPECT_THROW(multiply(field, wide, wide, wide), InvalidInput);
  EXPECT_THROW(multiply_add(field, wide, square, square), InvalidInput);
  EXPECT_THROW(determinant(field, wide), InvalidInput);
  EXPECT_THROW(inverse(field, wide), InvalidInput);
  EXPECT_THROW(invert(field, square, wide), InvalidInput);
  EXPECT_THROW(solve(field, square, wide), InvalidInput);
}

}  // namespace
}  // namespace residua::gf2n
