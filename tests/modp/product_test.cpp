#include "residua/modp/blas.hpp"
#include "residua/modp/detail/kernels.hpp"
#include "residua/simd/avx2/tuning.hpp"
#include "tests/modp/residues.hpp"

namespace residua::test {
namespace {

template <class Word>
class ModpProduct : public testing::Test {};
TYPED_TEST_SUITE(ModpProduct, Words);

TYPED_TEST(ModpProduct, UpdatesABlockOfAnyShapeAndNothingAroundIt) {
  using Word = TypeParam;
  using simd::Update;
  std::mt19937_64 random(1);
  for (const std::uint64_t p : edge_primes<Word>()) {
    for (int trial = 0; trial < 18; ++trial) {
      // The last trials are large enough to be copied into narrower words, except with avx512.
      const std::size_t least = trial < 15 ? 0 : simd::avx2_tuning.modp.least_narrowed_side;
      const std::size_t rows = least + random() % 16;
      const std::size_t depth = least + (trial < 3 ? 1020 + random() % 10 : random() % 40);
      const std::size_t cols = least + random() % (trial < 3 || least > 0 ? 20 : 140);
      const Matrix<Word> a = random_residues<Word>(rows, depth, p, random);
      const Matrix<Word> b = random_residues<Word>(depth, cols, p, random);
      Matrix<Word> c = random_residues<Word>(rows + 2, cols + 2, p, random);
      const auto update = static_cast<Update>(trial % 3);
      Matrix<Word> expected = c;
      const MatrixView<Word> inner = expected.view().block(1, 1, rows, cols);
      detail::copy_entries<Word>(
          naive_combination<Word>(update == Update::subtract ? p - 1 : 1,
                                  naive_product<Word>(a, b, p), update == Update::assign ? 0 : 1,
                                  inner, p),
          inner);
      modp::detail::update_with_product(modp::PrimeField<Word>(p), a, b,
                                        c.view().block(1, 1, rows, cols), update);
      ASSERT_TRUE(c == expected) << p << ": " << rows << " " << depth << " " << cols;
    }
  }
}

// p - 1 is the largest residue, p/2 and its successor the largest in size once centred, and 32640
// has the largest digits.
TYPED_TEST(ModpProduct, DeepestSumsOfExtremeResiduesDoNotOverflow) {
  using Word = TypeParam;
  for (const std::uint64_t p : edge_primes<Word>()) {
    const modp::PrimeField<Word> field(p);
    const std::size_t depth = 2 * modp::detail::product_kernel(field).max_depth;
    const std::uint64_t extremes[] = {p - 1, p / 2, (p / 2 + 1) % p, 32640 % p, 0};
    for (const std::uint64_t left : extremes) {
      for (const std::uint64_t right : extremes) {
        Matrix<Word> c(7, 3);
        modp::multiply(field, filled<Word>(7, depth, left), filled<Word>(depth, 3, right), c);
        const std::uint64_t entry =
            multiply_add_mod(multiply_add_mod(left, right, 0, p), depth, 0, p);
        ASSERT_TRUE(c == filled<Word>(7, 3, entry)) << p << ": " << left << " " << right;
      }
    }
  }
}

// Equal terms can hide a rounding, so these differ. The last two centres have the largest digits
// of 16 and of 21 bits.
TYPED_TEST(ModpProduct, SumsOfResiduesNearTheExtremesAreExact) {
  using Word = TypeParam;
  std::mt19937_64 random(4);
  for (const std::uint64_t p : edge_primes<Word>()) {
    for (const std::uint64_t centre : {p / 2, 0x7fff7fffUL % p, 0x3ffffdffffefffffUL % p}) {
      const std::uint64_t spread = std::min<std::uint64_t>(centre, p >> 40 == 0 ? 8 : 1 << 16) + 1;
      Matrix<Word> a(7, 1024);
      Matrix<Word> b(1024, 9);
      for (Word& entry : a) {
        entry = centre - random() % spread;
      }
      for (std::size_t i = 0; i < b.size(); ++i) {
        const std::uint64_t value = centre - random() % spread;
        b.data()[i] = i % 3 == 0 ? (p - value) % p : value;
      }
      Matrix<Word> c(7, 9);
      modp::multiply(modp::PrimeField<Word>(p), a, b, c);
      ASSERT_TRUE(c == naive_product<Word>(a, b, p)) << p << ": " << centre;
    }
  }
}

TYPED_TEST(ModpProduct, TransposedAndAliasedOperands) {
  using Word = TypeParam;
  std::mt19937_64 random(2);
  const std::uint64_t p = edge_primes<Word>().back();
  const modp::PrimeField<Word> field(p);
  Matrix<Word> a = random_residues<Word>(19, 19, p, random);

  Matrix<Word> expected = naive_product<Word>(a, a, p);
  modp::multiply(field, a, a, a);
  EXPECT_TRUE(a == expected);

  const MatrixView<Word> turned = a.view().transposed();
  expected = naive_combination<Word>(1, naive_product<Word>(turned, a, p), 1, turned, p);
  modp::multiply_add(field, turned, a, turned);
  EXPECT_TRUE(Matrix<Word>(turned) == expected);

  for (const MatrixView<Word> view : {a.view(), turned}) {
    expected = naive_product<Word>(view, view.block(0, 2, 19, 1), p);
    modp::multiply(field, view, view.col(2), view.col(2));
    EXPECT_TRUE(Matrix<Word>(view.block(0, 2, 19, 1)) == expected);

    expected = naive_combination<Word>(1, naive_product<Word>(view, view.block(0, 0, 19, 1), p), 1,
                                       view.block(0, 1, 19, 1), p);
    modp::multiply_add(field, view, view.col(0), view.col(1));
    EXPECT_TRUE(Matrix<Word>(view.block(0, 1, 19, 1)) == expected);
  }
}

/// Compares c with a b on two random vectors.
template <class Word>
void check_large_product(std::uint64_t p, std::size_t rows, std::size_t depth, std::size_t cols,
                         int threads) {
  std::mt19937_64 random(3);
  const Matrix<Word> a = random_residues<Word>(rows, depth, p, random);
  const Matrix<Word> b = random_residues<Word>(depth, cols, p, random);
  const Matrix<Word> probes = random_residues<Word>(cols, 2, p, random);
  Matrix<Word> c(rows, cols);
  modp::multiply(modp::PrimeField<Word>(p), a, b, c, {.threads = threads});
  EXPECT_TRUE(naive_product<Word>(c, probes, p) ==
              naive_product<Word>(a, naive_product<Word>(b, probes, p), p));
}

TYPED_TEST(ModpProduct, ThreadsShareRowsOrColumns) {
  const std::uint64_t p =
      std::min<std::uint64_t>(edge_primes<TypeParam>().back(), (1ULL << 50) - 27);
  check_large_product<TypeParam>(p, 701, 300, 67, 3);
  check_large_product<TypeParam>(p, 21, 500, 1301, 3);
  check_large_product<TypeParam>(p, 5, 60000, 7, 5);
}

TEST(ModpLargeProduct, StrassensStepWithOddSides) {
  const std::uint64_t p = 65521;
  const std::size_t size =
      modp::detail::product_kernel(modp::PrimeField<std::uint16_t>(p)).strassen_size;
  check_large_product<std::uint16_t>(p, size + 1, size + 3, size + 5, 1);
  check_large_product<std::uint16_t>(p, 2 * size + 1, size / 2 + 1, 2 * size + 1, 1);
  check_large_product<std::uint32_t>(1000003, 523, 401, 517, 2);
  check_large_product<std::uint64_t>(1000003, 259, 257, 261, 1);
}

}  // namespace
}  // namespace residua::test
