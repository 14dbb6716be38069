#include <gtest/gtest.h>

#include <algorithm>
#include <functional>
#include <string>
#include <utility>

#include "residua/eigen/finite_field.hpp"
#include "tests/finite_eigen/reference.hpp"

namespace residua::test {
namespace {

using Both = std::pair<Terms, Terms>;

/// A field, and the library's two polynomials over it.
struct Subject {
  std::string name;
  SlowField field;
  /// One at which the block Krylov method has taken over.
  std::size_t krylov_size;
  std::function<Both(const WideMatrix&, const Context&)> compute;
};

template <class Field>
auto on_words(const Field& field) {
  return [field](const WideMatrix& a, const Context& context) {
    Matrix<typename Field::Element> words(a.rows(), a.cols());
    std::copy(a.begin(), a.end(), words.begin());
    const auto f = characteristic_polynomial(field, words, context).coefficients();
    const auto m = minimal_polynomial(field, words, context).coefficients();
    return Both{{f.begin(), f.end()}, {m.begin(), m.end()}};
  };
}

template <class Word>
Subject prime_subject(std::uint64_t p) {
  return {"modp " + std::to_string(p), {p}, 129, on_words(modp::PrimeField<Word>(p))};
}

template <class Word>
Subject binary_subject(int bits) {
  const gf2n::BinaryField<Word> field(bits);
  return {"gf2n " + std::to_string(bits),
          {Wide{1} << bits | field.polynomial().lower_terms, true},
          67,
          on_words(field)};
}

mpz_class to_integer(Wide a) {
  return (mpz_class(static_cast<std::uint64_t>(a >> 64)) << 64) + static_cast<std::uint64_t>(a);
}

Terms to_terms(const IntegerPolynomial& f) {
  Terms terms;
  for (const mpz_class& a : f.coefficients()) {
    EXPECT_GE(a, 0);
    terms.push_back(Wide{mpz_class(a >> 64).get_ui()} << 64 | a.get_ui());
  }
  return terms;
}

/// The entries that it passes are no residues.
Subject ring_subject(Wide p) {
  const modn::ResidueRing ring(to_integer(p));
  return {"modn " + ring.modulus().get_str(),
          {p},
          p >> 63 == 0 ? 129U : 41U,
          [ring](const WideMatrix& a, const Context& c) {
            IntegerMatrix integers(a.rows(), a.cols());
            for (std::size_t k = 0; k < a.size(); ++k) {
              integers.data()[k] = to_integer(a.data()[k]) + ring.modulus() * (k % 2 == 0 ? 2 : -1);
            }
            return Both{to_terms(characteristic_polynomial(ring, integers, c)),
                        to_terms(minimal_polynomial(ring, integers, c))};
          }};
}

/// Over these, random vectors are often unlucky.
std::vector<Subject> small_fields() {
  return {prime_subject<std::uint8_t>(2), prime_subject<std::uint8_t>(3),
          binary_subject<std::uint8_t>(1), binary_subject<std::uint8_t>(2)};
}

std::vector<Subject> word_fields() {
  std::vector<Subject> all = small_fields();
  all.insert(all.end(),
             {prime_subject<std::uint16_t>(65521), prime_subject<std::uint32_t>(4294967291),
              prime_subject<std::uint64_t>(5), prime_subject<std::uint64_t>((1ULL << 50) - 27),
              ring_subject((1ULL << 63) - 25), binary_subject<std::uint8_t>(8),
              binary_subject<std::uint16_t>(13), binary_subject<std::uint32_t>(32),
              binary_subject<std::uint64_t>(64)});
  return all;
}

std::vector<Subject> all_fields() {
  std::vector<Subject> all = word_fields();
  all.insert(all.end(), {ring_subject((1ULL << 63) + 29), ring_subject((Wide{1} << 89) - 1)});
  return all;
}

void expect_right(const Subject& subject, const Example& example, const Context& context = {}) {
  const auto [characteristic, minimal] = subject.compute(example.a, context);
  const std::string where = subject.name + " at size " + std::to_string(example.a.rows());
  EXPECT_TRUE(characteristic == example.characteristic) << where;
  EXPECT_TRUE(minimal == example.minimal) << where;
}

Example disguised(const Subject& subject, const std::vector<std::size_t>& degrees,
                  bool is_nilpotent, std::size_t steps, std::mt19937_64& random) {
  Example example = companions(subject.field, degrees, is_nilpotent, random);
  conjugate(subject.field, example.a, steps, random);
  return example;
}

/// Rising degrees of up to `largest`, with many repeats, that add up to at least `size`.
std::vector<std::size_t> random_degrees(std::size_t size, std::size_t largest,
                                        std::mt19937_64& random) {
  std::vector<std::size_t> degrees;
  for (std::size_t sum = 0; sum < size; sum += degrees.back()) {
    const bool repeats = !degrees.empty() && random() % 2 == 0;
    degrees.push_back(repeats ? degrees.back() : 1 + random() % (1 + random() % largest));
  }
  std::ranges::sort(degrees);
  return degrees;
}

TEST(FinitePolynomials, MeetTheDefinitionsOnSmallMatrices) {
  std::mt19937_64 random(1);
  for (const Subject& subject : all_fields()) {
    for (std::size_t round = 0; round < 30; ++round) {
      WideMatrix a(round % 5, round % 5);
      for (Wide& entry : a) {
        entry = random() % 5 < round / 5 ? 0 : subject.field.random_element(random);
      }
      expect_right(subject, by_definition(subject.field, a));
    }
  }
}

TEST(FinitePolynomials, MeetTheDefinitionsOnAllMatricesOfSizeThreeOverTwoElements) {
  const Subject subject = prime_subject<std::uint8_t>(2);
  WideMatrix a(3, 3);
  for (unsigned bits = 0; bits < 512; ++bits) {
    std::ranges::generate(a, [&, k = 0]() mutable { return bits >> k++ & 1; });
    expect_right(subject, by_definition(subject.field, a));
  }
}

TEST(FinitePolynomials, FindPlantedInvariantFactors) {
  std::mt19937_64 random(2);
  for (const Subject& subject : all_fields()) {
    for (std::size_t round = 0; round < 12; ++round) {
      const auto degrees = random_degrees(2 + round, 8, random);
      expect_right(subject, disguised(subject, degrees, round % 3 == 0, random() % 40, random));
    }
    expect_right(subject,
                 disguised(subject, {1, 1, 3, 3, subject.krylov_size - 8}, false, 600, random));
  }
}

TEST(FinitePolynomials, SurviveUnluckyVectors) {
  std::mt19937_64 random(3);
  for (const Subject& subject : small_fields()) {
    for (std::size_t round = 0; round < 12; ++round) {
      const auto degrees = random_degrees(subject.krylov_size, 2 << round % 6, random);
      expect_right(subject, disguised(subject, degrees, round % 4 == 0, random() % 600, random));
    }
  }
}

TEST(FinitePolynomials, TakeManyCoupledChains) {
  std::mt19937_64 random(7);
  for (const Subject& subject : small_fields()) {
    for (std::size_t round = 0; round < 60; ++round) {
      const auto degrees = random_degrees(4 + round / 2, 6, random);
      Example example = disguised(subject, degrees, round % 2 == 0, round % 7, random);
      example.a = WideMatrix(std::as_const(example.a).view().transposed());
      expect_right(subject, example);
    }
  }
}

TEST(FinitePolynomials, TakeCyclicZeroScalarAndLopsidedMatrices) {
  std::mt19937_64 random(4);
  for (const Subject& subject : {prime_subject<std::uint8_t>(2), binary_subject<std::uint8_t>(8),
                                 prime_subject<std::uint16_t>(65521)}) {
    const std::size_t size = subject.krylov_size;
    const std::vector<std::size_t> ones(size, 1);
    std::vector<std::size_t> nearly_ones = ones;
    nearly_ones.back() = 2;
    std::vector<std::size_t> lopsided(size / 2, 1);
    lopsided.push_back(size / 2 + 1);
    for (const bool is_nilpotent : {false, true}) {
      expect_right(subject, disguised(subject, nearly_ones, is_nilpotent, 2000, random));
      expect_right(subject, disguised(subject, {size}, is_nilpotent, 600, random));
      expect_right(subject, disguised(subject, ones, is_nilpotent, 0, random));
      expect_right(subject, disguised(subject, lopsided, is_nilpotent, 600, random));
    }
  }
}

TEST(FinitePolynomials, TakeAPermutation) {
  // Cycles of 2 and 3, for which the least common multiple is (x + 1) (x^3 - 1).
  const Subject subject = prime_subject<std::uint8_t>(7);
  Example example = {WideMatrix(130, 130), {1}, {6, 6, 0, 1, 1}};
  for (std::size_t first = 0; first < 130; first += 5) {
    for (std::size_t i = 0; const std::size_t image : {1, 0, 3, 4, 2}) {
      example.a(first + i++, first + image) = 1;
    }
    example.characteristic = subject.field.multiply(example.characteristic, {1, 0, 6, 6, 0, 1});
  }
  expect_right(subject, example);
}

TEST(FinitePolynomials, TakeAnyStrides) {
  std::mt19937_64 random(5);
  const modp::PrimeField<std::uint32_t> field(251);
  for (const std::size_t size : {6, 129}) {
    Matrix<std::uint32_t> wide(size, 2 * size);
    std::ranges::generate(wide, [&] { return random() % 251; });
    const MatrixView<const std::uint32_t> left = wide.view().block(0, 0, size, size);
    for (const auto& a : {left, left.transposed(), {wide.data(), size, size, 2 * size, 2}}) {
      EXPECT_EQ(minimal_polynomial(field, a), minimal_polynomial(field, Matrix<std::uint32_t>(a)));
    }
  }
}

TEST(FinitePolynomials, ShareTheWorkAndReportProgress) {
  struct Stages : Observer {
    void progress(std::string_view /*stage*/, std::size_t done, std::size_t total) override {
      ++(done < total ? midway : ended);
    }
    int midway = 0;
    int ended = 0;
  } stages;
  std::mt19937_64 random(6);
  const Subject subject = prime_subject<std::uint64_t>((1ULL << 50) - 27);
  expect_right(subject, disguised(subject, {10, 230}, false, 1000, random), {3, &stages});
  EXPECT_GT(stages.midway, 0);
  EXPECT_GT(stages.ended, 0);
}

TEST(FinitePolynomials, RefuseOblongMatricesAndComposites) {
  for (const Subject& subject : all_fields()) {
    EXPECT_THROW(subject.compute(WideMatrix(2, 3), {}), InvalidInput) << subject.name;
    EXPECT_THROW(subject.compute(WideMatrix(0, 1), {}), InvalidInput) << subject.name;
  }
  EXPECT_THROW(minimal_polynomial(modp::PrimeField<std::uint8_t>(2), Matrix<std::uint8_t>(3, 2)),
               InvalidInput);
  for (const mpz_class& composite : {mpz_class(6), mpz_class(mpz_class(1) << 70)}) {
    const modn::ResidueRing ring(composite);
    EXPECT_THROW(characteristic_polynomial(ring, IntegerMatrix(2, 2)), InvalidInput);
    EXPECT_THROW(minimal_polynomial(ring, IntegerMatrix(2, 2)), InvalidInput);
  }
}

}  // namespace
}  // namespace residua::test
