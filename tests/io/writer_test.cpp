#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <array>
#include <sstream>
#include <string>
#include <vector>

#include "residua/io/detail/write_fractions.hpp"
#include "residua/io/matrix_reader.hpp"
#include "residua/io/matrix_writer.hpp"
#include "residua/linalg/detail/cancellation.hpp"
#include "residua/linalg/linalg.hpp"
#include "tests/support/integers.hpp"

namespace residua::test {
namespace {

using io::MatrixFormat;

template <class AnyMatrix>
std::string written(const AnyMatrix& matrix, MatrixFormat format, int threads = 1) {
  std::ostringstream out;
  io::write_matrix(out, matrix, format, {.threads = threads});
  return out.str();
}

/// Entries that share factors of every size with the denominator, zeros and integers among them.
RationalMatrix awkward_matrix(RandomIntegers& random, std::size_t most_rows, std::size_t bits) {
  const std::array<mpz_class, 4> factors = {2, 9, abs(random.integer(bits)) + 1,
                                            abs(random.integer(bits)) + 1};
  IntegerMatrix numerators =
      random.matrix(random.between(1, most_rows), random.between(1, most_rows), bits);
  for (mpz_class& numerator : numerators) {
    numerator *= random.between(0, 9) == 0 ? 0 : 1;
    for (const mpz_class& factor : factors) {
      numerator *= random.between(0, 2) == 0 ? factor : 1;
    }
  }
  return {numerators, factors[0] * factors[0] * factors[1] * factors[2] * factors[3]};
}

std::string csv_by_one_gcd_each(const RationalMatrix& matrix) {
  std::string text;
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    for (std::size_t j = 0; j < matrix.cols(); ++j) {
      text += matrix.entry(i, j).get_str() + (j + 1 < matrix.cols() ? ',' : '\n');
    }
  }
  return text;
}

TEST(Writer, HasTheseFormats) {
  const RationalMatrix a(IntegerMatrix{{4, 0}, {-3, 2}}, 4);
  EXPECT_EQ(written(a, MatrixFormat::csv), "1,0\n-3/4,1/2\n");
  EXPECT_EQ(written(a, MatrixFormat::tsv), "1\t0\n-3/4\t1/2\n");
  EXPECT_EQ(written(a, MatrixFormat::text), "1 0\n-3/4 1/2\n");
  EXPECT_EQ(written(a, MatrixFormat::json),
            "{\"matrix\": [\n  [\"1\", \"0\"],\n  [\"-3/4\", \"1/2\"]\n]}\n");
  EXPECT_EQ(written(a, MatrixFormat::sms), "2 2 M\n1 1 1\n2 1 -3/4\n2 2 1/2\n0 0 0\n");
  EXPECT_EQ(written(a, MatrixFormat::matrix_market),
            "%%MatrixMarket matrix array rational general\n2 2\n1\n-3/4\n0\n1/2\n");
  EXPECT_EQ(written(Matrix<std::uint64_t>{{1, ~0ULL}, {3, 4}}, MatrixFormat::matrix_market),
            "%%MatrixMarket matrix array integer general\n2 2\n1\n3\n18446744073709551615\n4\n");
  EXPECT_EQ(written(RationalMatrix(), MatrixFormat::json), "{\"matrix\": [\n]}\n");
}

TEST(Writer, GivesLowestTermsOnAnyNumberOfThreads) {
  EXPECT_TRUE(rc::check([](std::uint64_t seed) {
    RandomIntegers random(seed);
    const RationalMatrix a = awkward_matrix(random, 20, random.between(1, 500));
    const int threads = static_cast<int>(random.between(1, 3));
    RC_ASSERT(written(a, MatrixFormat::csv, threads) == csv_by_one_gcd_each(a));
  }));
}

TEST(Writer, KeepsTheOrderOverManyBatches) {
  const RationalMatrix a(RandomIntegers(1).matrix(300, 301, 500), 360);
  EXPECT_TRUE(written(a, MatrixFormat::csv, 2) == csv_by_one_gcd_each(a));
}

/// Modulo `prime` its rank falls short by two, so the prime may divide an inner numerator of the
/// inverse and none on the border.
IntegerMatrix with_hidden_cancellation(RandomIntegers& random, std::size_t size, int prime) {
  IntegerMatrix b = random.matrix(size, size, 50);
  for (std::size_t i = 0; i < 2; ++i) {
    std::vector<mpz_class> row(size);
    for (std::size_t k = 2; k < size; ++k) {
      const mpz_class weight = random.integer(20);
      for (std::size_t j = 0; j < size; ++j) {
        row[j] += weight * b(k, j);
      }
    }
    for (std::size_t j = 0; j < size; ++j) {
      b(i, j) = row[j] + prime * random.integer(30);
    }
  }
  return b;
}

TEST(Writer, KnowsWhatCancelsInAnInverse) {
  constexpr int rounds = 60;
  constexpr int prime = 31;
  RandomIntegers random(2);
  int shortened = 0;
  for (int round = 0; round < rounds; ++round) {
    const RationalMatrix a(
        round % 2 == 0 ? with_hidden_cancellation(random, 9, prime) : random.matrix(9, 9, 50),
        round % 3 == 0 ? 6 * prime : 1);
    const RationalMatrix x = inverse(a);
    const mpz_class cancellable = detail::cancellable_in_inverse(a, x, {});
    shortened += cancellable * cancellable < x.denominator() ? 1 : 0;
    std::ostringstream out;
    io::detail::write_fractions(out, x, cancellable, MatrixFormat::csv, {});
    ASSERT_EQ(out.str(), csv_by_one_gcd_each(x));
  }
  EXPECT_GT(shortened, rounds / 2);
}

TEST(Writer, EveryFormatReadsBack) {
  EXPECT_TRUE(rc::check([](std::uint64_t seed) {
    RandomIntegers random(seed);
    const RationalMatrix a =
        random.between(0, 1) == 0
            ? awkward_matrix(random, 4, 70)
            : random.matrix(random.between(1, 4), random.between(1, 4), random.between(1, 11));
    for (const MatrixFormat format :
         {MatrixFormat::csv, MatrixFormat::tsv, MatrixFormat::text, MatrixFormat::json,
          MatrixFormat::matrix_market, MatrixFormat::sms}) {
      RC_ASSERT(io::parse_matrix(written(a, format)) == a);
    }
  }));
}

}  // namespace
}  // namespace residua::test
