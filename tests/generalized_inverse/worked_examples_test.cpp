// Section 4 of Saito and Makino, and the places where the paper is mistaken.
#include <gtest/gtest.h>

#include <utility>
#include <vector>

#include "residua/linalg/paper/detail/bounds.hpp"
#include "residua/linalg/paper/detail/fractions.hpp"
#include "residua/linalg/paper/detail/images.hpp"
#include "residua/linalg/paper/detail/lifting.hpp"
#include "residua/linalg/paper/detail/primes.hpp"
#include "residua/linalg/paper/detail/recurrence.hpp"
#include "residua/linalg/paper/methods.hpp"
#include "tests/support/integers.hpp"

namespace residua::paper::detail {
namespace {

using test::naive_product;
using test::transposed;

// Equation 12, and the answers of equations 13 and 17.
const IntegerMatrix a{{2, 0, 1}, {0, -1, 1}, {0, 2, 0}};
const IntegerMatrix c{{-1, 2, 1}, {-1, 1, 0}, {1, 0, 1}};
const RationalMatrix a_inverse({{2, -2, -1}, {0, 0, 2}, {0, 4, 2}}, 4);
const RationalMatrix c_plus({{-1, -4, 7}, {5, 2, 1}, {4, -2, 8}}, 18);

RationalMatrix joined(const Matrix<mpq_class>& fractions) {
  return RationalMatrix::from_entries(fractions);
}

IntegerMatrix negated(const IntegerMatrix& matrix) {
  return RationalMatrix(matrix, -1).numerators();
}

/// q_k and B_k, from k = 0.
struct Terms {
  std::vector<mpz_class> q{1};
  std::vector<IntegerMatrix> b;

  explicit Terms(const IntegerMatrix& matrix) : b{IntegerMatrix::identity(matrix.rows())} {
    for (std::size_t k = 1; k <= matrix.rows(); ++k) {
      q.push_back(next_q(Integers{}, matrix, b.back(), k));
      b.push_back(scalar_minus(Integers{}, q.back(), Integers::product(matrix, b.back())));
    }
  }
};

TEST(WorkedExamples, FaddeevByDivision) {
  // Section 4.1.1 alternates the signs.
  const Terms terms(a);
  EXPECT_EQ(terms.q[1], 1);
  EXPECT_EQ(-terms.q[2], 4);
  EXPECT_EQ(terms.q[3], -4);
  EXPECT_EQ(negated(terms.b[1]), (IntegerMatrix{{1, 0, 1}, {0, -2, 1}, {0, 2, -1}}));
  EXPECT_EQ(terms.b[2], (IntegerMatrix{{-2, 2, 1}, {0, 0, -2}, {0, -4, -2}}));
  EXPECT_EQ(joined(inverse_by_faddeev_division(a)), a_inverse);
}

TEST(WorkedExamples, FaddeevByCrt) {
  ASSERT_EQ(hadamard_order(a), 6);
  const std::vector<std::pair<std::uint32_t, ResidueMatrix>> equation_14 = {
      {5, {{3, 2, 1}, {0, 0, 3}, {0, 1, 3}}},
      {7, {{4, 3, 5}, {0, 0, 4}, {0, 1, 4}}},
      {11, {{6, 5, 8}, {0, 0, 6}, {0, 1, 6}}}};
  Images images(3, 3);
  for (const auto& [p, printed] : equation_14) {
    EXPECT_LT(images.modulus(), farey_modulus(6));
    EXPECT_EQ(faddeev_image(IntegersModulo(p), a), printed) << p;
    images.add(IntegersModulo(p), printed);
  }
  const IntegerMatrix equation_15{{193, 192, 96}, {0, 0, 193}, {0, 1, 193}};
  EXPECT_EQ(images.recombine(), equation_15);
  EXPECT_EQ(joined(farey_fractions(equation_15, images.modulus(), 6)), a_inverse);
  EXPECT_EQ(joined(inverse_by_faddeev_crt(a)), a_inverse);
}

TEST(WorkedExamples, NewtonSchulz) {
  EXPECT_LT((LiftingModulus{3, 1}.value()), farey_modulus(6));
  EXPECT_GE((LiftingModulus{3, 2}.value()), farey_modulus(6));
  const IntegerMatrix b1 = eliminate(IntegersModulo(3), a).transform;
  const IntegerMatrix b2 = newton_schulz_step(a, b1, 9);
  const IntegerMatrix b4 = newton_schulz_step(a, b2, 81);
  EXPECT_EQ(b1, (IntegerMatrix{{2, 1, 2}, {0, 0, 2}, {0, 1, 2}}));
  EXPECT_EQ(b2, (IntegerMatrix{{5, 4, 2}, {0, 0, 5}, {0, 1, 5}}));
  EXPECT_EQ(b4, (IntegerMatrix{{41, 40, 20}, {0, 0, 41}, {0, 1, 41}}));
  EXPECT_EQ(joined(farey_fractions(b4, 81, 6)), a_inverse);
  EXPECT_EQ(joined(inverse_by_newton_schulz(a)), a_inverse);
}

TEST(WorkedExamples, PenroseByDivision) {
  const IntegerMatrix gram = naive_product(transposed(c), c);
  const Terms terms(gram);
  EXPECT_EQ(terms.q[1], 10);
  EXPECT_EQ(terms.b[1], (IntegerMatrix{{7, 3, 0}, {3, 5, -2}, {0, -2, 8}}));
  EXPECT_EQ(terms.b[2], (IntegerMatrix{{6, 6, -6}, {6, 6, -6}, {-6, -6, 6}}));
  EXPECT_EQ(naive_product(terms.b[2], gram), IntegerMatrix(3, 3));
  EXPECT_EQ(joined(pseudoinverse_by_penrose_division(c)), c_plus);
}

TEST(WorkedExamples, PenroseByCrt) {
  const std::vector<std::pair<std::uint32_t, ResidueMatrix>> equation_18 = {
      {19, {{1, 4, 12}, {14, 17, 18}, {15, 2, 11}}},
      {23, {{14, 10, 17}, {22, 18, 9}, {13, 5, 3}}},
      {29, {{8, 3, 2}, {18, 13, 21}, {26, 16, 23}}}};
  Images images(3, 3);
  for (const auto& [p, printed] : equation_18) {
    const PenroseImage image = penrose_image(IntegersModulo(p), c);
    EXPECT_EQ(image.rank, 2U);
    EXPECT_EQ(image.entries, printed) << p;
    images.add(IntegersModulo(p), printed);
  }
  const IntegerMatrix equation_19{{704, 2816, 7745}, {9153, 11265, 11969}, {9857, 1408, 7041}};
  EXPECT_EQ(images.recombine(), equation_19);
  EXPECT_EQ(joined(farey_fractions(equation_19, images.modulus(), 73)), c_plus);
  EXPECT_EQ(joined(pseudoinverse_by_penrose_crt(c)), c_plus);
}

TEST(Corrections, Equation13HasTheWrongSign) {
  const RationalMatrix identity = IntegerMatrix::identity(3);
  EXPECT_NE(naive_product(a, RationalMatrix(a_inverse.numerators(), -4)), identity);
  EXPECT_EQ(naive_product(a, a_inverse), identity);
}

TEST(Corrections, PenroseExampleHasOtherConstants) {
  const IntegerMatrix gram = naive_product(transposed(c), c);
  EXPECT_EQ(Terms(gram).q[2], 18);
  EXPECT_EQ(hadamard_order(gram), 73);
}

TEST(Corrections, Theorem4FailsForThePseudoinverse) {
  const IntegerMatrix row{{1, 2}};
  EXPECT_TRUE(test::is_pseudoinverse(row, RationalMatrix({{1}, {2}}, 5)));
  EXPECT_EQ(hadamard_order(row), 2);
  EXPECT_EQ(pseudoinverse_order(squared_norm(row), 1), 5);

  const IntegerMatrix zero_column{{3, 0}, {4, 0}};
  EXPECT_EQ(hadamard_order(naive_product(transposed(zero_column), zero_column)), 0);
}

TEST(Corrections, OurBoundsHoldAtEveryRank) {
  test::RandomIntegers random(1);
  for (int round = 0; round < 200; ++round) {
    const std::size_t rank = random.between(0, 4);
    const IntegerMatrix matrix = random.matrix_of_rank(random.between(4, 6), random.between(4, 6),
                                                       rank, random.between(1, 4));
    const RationalMatrix answer = joined(pseudoinverse_by_penrose_division(matrix));
    const mpz_class norm = squared_norm(matrix);
    for (const mpz_class& numerator : answer.numerators()) {
      ASSERT_LE(abs(numerator), pseudoinverse_order(norm, rank)) << matrix;
    }
    ASSERT_TRUE(rank == 0 || answer.denominator() <= pseudoinverse_order(norm, rank)) << matrix;
    const Terms terms(naive_product(transposed(matrix), matrix));
    for (std::size_t k = 1; k < terms.q.size(); ++k) {
      ASSERT_LE(terms.q[k], coefficient_bound(norm, k)) << matrix;
    }
  }
}

TEST(Corrections, HermitesFormulaLacksAFactor) {
  const IntegerMatrix gram = naive_product(c, transposed(c));
  const IntegerMatrix x = naive_product(gram, gram);
  const RationalMatrix x_minus = joined(pseudoinverse_by_penrose_division(x));
  const RationalMatrix printed = naive_product(naive_product(transposed(c), x_minus), c);
  EXPECT_NE(printed, c_plus);
  EXPECT_EQ(naive_product(printed, transposed(c)), c_plus);
  EXPECT_EQ(joined(pseudoinverse_by_hermite(c)), c_plus);
}

TEST(PrimeChoice, TakesTheLeastExponentAndThenTheLeastPrime) {
  EXPECT_EQ(choose_lifting_modulus(1), (LiftingModulus{101, 0}));
  EXPECT_EQ(choose_lifting_modulus(9973), (LiftingModulus{9973, 0}));
  EXPECT_EQ(choose_lifting_modulus(9974), (LiftingModulus{101, 1}));
  // Pairs of Table 1, each at the largest bound that it serves and just past it.
  for (const LiftingModulus pair : {LiftingModulus{2111, 5}, {383, 7}, {3727, 8}, {113, 9}}) {
    EXPECT_EQ(choose_lifting_modulus(pair.value()), pair);
    EXPECT_EQ(choose_lifting_modulus(pair.value() + 1),
              (LiftingModulus{prime_after(pair.p), pair.l}));
  }
}

TEST(PrimeChoice, CrtPrimesExceedEveryDivisorOfTheRecurrence) {
  EXPECT_EQ(first_crt_prime(3), 1009U);
  EXPECT_EQ(first_crt_prime(1008), 1009U);
  EXPECT_EQ(first_crt_prime(1009), 1013U);
}

TEST(IntegersModulo, ProductDoesNotOverflowAtTheLargestPrime) {
  constexpr std::uint32_t p = 4294967291;
  const ResidueMatrix minus_ones{{p - 1, p - 1, p - 1}};
  EXPECT_EQ(IntegersModulo(p).product(minus_ones, ResidueMatrix(minus_ones.view().transposed())),
            ResidueMatrix{{3}});
}

}  // namespace
}  // namespace residua::paper::detail
