#include "residua/modp/paper/products.hpp"
#include "residua/modp/paper/reductions.hpp"
#include "tests/modp/residues.hpp"

namespace residua::test {
namespace {

namespace paper = modp::paper;

template <class Word>
class ModpPaper : public testing::Test {};
using PaperWords = testing::Types<std::uint8_t, std::uint16_t, std::uint32_t>;
TYPED_TEST_SUITE(ModpPaper, PaperWords);

template <class Word, class Dividend>
void check_five_reductions(std::uint64_t p) {
  const modp::PrimeField<Word> field(p);
  const paper::PercentReducer<Word, Dividend> percent(field);
  const paper::TableReducer<Word, Dividend, 8> t8(field);
  const paper::TableReducer<Word, Dividend, 12> t12(field);
  const paper::TableReducer<Word, Dividend, 16> t16(field);
  const paper::ReciprocalReducer<Word, Dividend> reciprocal(field);
  std::mt19937_64 random(p);
  for (int trial = 0; trial < 300; ++trial) {
    // Next to a multiple of p, the reciprocal's quotient is likeliest to be off.
    const Dividend any = trial < 3 ? std::numeric_limits<Dividend>::max() : random();
    const Dividend value = trial % 3 == 0 ? any : any - any % p - trial % 2;
    const std::vector<Word> results = {percent(value), t8(value), t12(value), t16(value),
                                       reciprocal(value)};
    ASSERT_EQ(results, std::vector<Word>(5, value % p)) << value << " mod " << p;
  }
}

TYPED_TEST(ModpPaper, FiveReductions) {
  for (const std::uint64_t p : edge_primes<TypeParam>()) {
    if constexpr (sizeof(TypeParam) <= 2) {
      check_five_reductions<TypeParam, std::uint16_t>(p);
    }
    check_five_reductions<TypeParam, std::uint32_t>(p);
    check_five_reductions<TypeParam, std::uint64_t>(p);
  }
}

TEST(ModpPaperReciprocal, NeedsItsCorrection) {
  // As printed, the method would give p and not 0 for p itself.
  const double p = 103;
  EXPECT_EQ(static_cast<unsigned>(p * (1 / p)), 0U);
  const modp::PrimeField<std::uint8_t> field(103);
  EXPECT_EQ((paper::ReciprocalReducer<std::uint8_t, std::uint16_t>(field)(103)), 0);
}

TYPED_TEST(ModpPaper, LargestResiduesDoNotOverflow) {
  using Word = TypeParam;
  for (const std::uint64_t p : edge_primes<Word>()) {
    const modp::PrimeField<Word> field(p);
    const std::vector<Word> x(100003, p - 1);
    EXPECT_EQ(paper::delayed_dot(field, x, x), x.size() % p);
    std::vector<Word> y(5, p - 1);
    const paper::TableReducer<Word, paper::DoubleWord<Word>, 8> reducer(field);
    paper::axpy(reducer, x[0], x.data(), y.data(), y.size());
    EXPECT_EQ(y, std::vector<Word>(5, 0));
  }
}

TYPED_TEST(ModpPaper, BothProducts) {
  using Word = TypeParam;
  std::mt19937_64 random(1);
  const std::size_t shapes[][3] = {{0, 3, 2}, {2, 0, 3}, {5, 7, 3}, {64, 65, 66}, {131, 134, 129}};
  for (const std::uint64_t p : {std::uint64_t{2}, edge_primes<Word>().back()}) {
    const modp::PrimeField<Word> field(p);
    for (const auto& [rows, depth, cols] : shapes) {
      const Matrix<Word> a = random_residues<Word>(rows, depth, p, random);
      const Matrix<Word> b = random_residues<Word>(depth, cols, p, random);
      const Matrix<Word> expected = naive_product<Word>(a, b, p);
      EXPECT_TRUE(paper::inner_product_multiply(field, a, b) == expected);
      EXPECT_TRUE(paper::strassen_winograd_multiply(field, a, b) == expected);
    }
  }
}

}  // namespace
}  // namespace residua::test
