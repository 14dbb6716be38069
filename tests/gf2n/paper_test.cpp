#include <gtest/gtest.h>

#include <cstddef>
#include <cstdint>
#include <vector>

#include "residua/gf2n/paper/cost_model.hpp"
#include "residua/gf2n/paper/inverse.hpp"
#include "residua/gf2n/paper/routines.hpp"
#include "residua/gf2n/paper/shift_xor_field.hpp"
#include "tests/gf2n/reference.hpp"

namespace residua::gf2n::paper {
namespace {

using test::converted;
using test::Elements;
using Gf8 = FixedField<3, 0x3>;

constexpr Arithmetic arithmetics[] = {Arithmetic::fixed, Arithmetic::run_time,
                                      Arithmetic::carry_less, Arithmetic::branch_free};
constexpr Method methods[] = {Method::plain, Method::reciprocal, Method::fractions, Method::batch};

/// GF(8), counting its operations.
struct CountingField {
  using Element = std::uint32_t;

  mutable std::size_t additions = 0;
  mutable Cost cost;

  Element add(Element a, Element b) const {
    ++additions;
    return Gf8{}.add(a, b);
  }
  Element multiply(Element a, Element b) const {
    ++cost.multiplications;
    return Gf8{}.multiply(a, b);
  }
  Element divide(Element a, Element b) const {
    ++cost.divisions;
    return Gf8{}.divide(a, b);
  }
};

TEST(Thesis, Tables1And2) {
  // Row b, column a.
  const std::uint32_t products[8][8] = {{0, 0, 0, 0, 0, 0, 0, 0}, {0, 1, 2, 3, 4, 5, 6, 7},
                                        {0, 2, 4, 6, 3, 1, 7, 5}, {0, 3, 6, 5, 7, 4, 1, 2},
                                        {0, 4, 3, 7, 6, 2, 5, 1}, {0, 5, 1, 4, 2, 7, 3, 6},
                                        {0, 6, 7, 1, 5, 3, 2, 4}, {0, 7, 5, 2, 1, 6, 4, 3}};
  const std::uint32_t quotients[8][8] = {{0, 0, 0, 0, 0, 0, 0, 0}, {0, 1, 2, 3, 4, 5, 6, 7},
                                         {0, 5, 1, 4, 2, 7, 3, 6}, {0, 6, 7, 1, 5, 3, 2, 4},
                                         {0, 7, 5, 2, 1, 6, 4, 3}, {0, 2, 4, 6, 3, 1, 7, 5},
                                         {0, 3, 6, 5, 7, 4, 1, 2}, {0, 4, 3, 7, 6, 2, 5, 1}};
  const RunTimeField run_time{{Modulus(default_polynomial(3))}};
  for (std::uint32_t b = 0; b < 8; ++b) {
    for (std::uint32_t a = 0; a < 8; ++a) {
      EXPECT_EQ(Gf8{}.multiply(a, b), products[b][a]);
      EXPECT_EQ(run_time.multiply(a, b), products[b][a]);
      EXPECT_EQ(Gf8{}.divide(a, b), quotients[b][a]);
      EXPECT_EQ(run_time.divide(a, b), quotients[b][a]);
    }
  }
}

TEST(Thesis, Table4) {
  using Operations = Fractions<CountingField>;
  const auto counts = [](auto operation) {
    const CountingField field;
    (Operations{field}.*operation)({3, 5}, {6, 7});
    return std::vector{field.additions, field.cost.multiplications, field.cost.divisions};
  };
  EXPECT_EQ(counts(&Operations::add), (std::vector<std::size_t>{1, 3, 0}));
  EXPECT_EQ(counts(&Operations::multiply), (std::vector<std::size_t>{0, 2, 0}));
  EXPECT_EQ(counts(&Operations::divide), (std::vector<std::size_t>{0, 2, 0}));
}

TEST(Thesis, TheCorrectedModelCountsWhatTheProgramsDo) {
  for (std::size_t k = 1; k <= 6; ++k) {
    const auto a = Matrix<std::uint32_t>::identity(k);
    const auto cost_of = [&](auto invert, auto... option) {
      const CountingField field;
      Matrix<std::uint32_t> out(k, k);
      EXPECT_TRUE(invert(field, a, out, option...));
      return field.cost;
    };
    EXPECT_EQ(cost_of(invert_plainly<CountingField>, false), corrected_cost(Method::plain, k));
    EXPECT_EQ(cost_of(invert_plainly<CountingField>, true), corrected_cost(Method::reciprocal, k));
    EXPECT_EQ(cost_of(invert_by_fractions<CountingField>), corrected_cost(Method::fractions, k));
    EXPECT_EQ(cost_of(invert_by_batch<CountingField>), corrected_cost(Method::batch, k));
    EXPECT_DOUBLE_EQ(break_even_ratio(Method::fractions, k), 8.0 * k - 4);
    EXPECT_DOUBLE_EQ(break_even_ratio(Method::batch, k), 8.0 * k * k * k / (2 * k * k - 1));
  }
  EXPECT_EQ(printed_cost(Method::plain, 3), (Cost{5 * 15, 15}));
  EXPECT_EQ(printed_cost(Method::fractions, 3), (Cost{27 * 15, 1}));
}

TEST(Thesis, EveryFieldMultipliesAndDividesAsTheSchoolbookDoes) {
  for (int bits = least_bits; bits <= most_bits; ++bits) {
    test::RandomElements random(bits, bits);
    for (const Arithmetic arithmetic : arithmetics) {
      const test::NaiveField naive =
          arithmetic == Arithmetic::fixed || arithmetic == Arithmetic::branch_free
              ? test::NaiveField{default_polynomial(bits)}
              : random.field();
      std::vector<std::uint32_t> a;
      std::vector<std::uint32_t> b;
      std::vector<std::uint32_t> products;
      for (int i = 0; i < 100; ++i) {
        a.push_back(random.element());
        b.push_back(random.between(1, naive.largest()));
        products.push_back(naive.multiply(a.back(), b.back()));
      }
      const auto routines = make_routines(arithmetic, naive.polynomial);
      std::vector<std::uint32_t> out(a.size());
      routines->multiply(a, b, out);
      EXPECT_EQ(out, products) << bits;
      routines->divide(products, b, out);
      EXPECT_EQ(out, a) << bits;
    }
  }
}

TEST(Thesis, EveryMethodInvertsOrFindsTheMatrixSingular) {
  for (int bits = least_bits; bits <= most_bits; ++bits) {
    test::RandomElements random(bits, bits);
    const test::NaiveField naive{default_polynomial(bits)};
    for (std::size_t k = 1; k <= 6; ++k) {
      const Elements a = random.awkward_matrix(k, k);
      const test::NaiveSolution expected(naive, a, Elements::identity(k));
      for (const Arithmetic arithmetic : arithmetics) {
        const auto routines = make_routines(arithmetic, naive.polynomial);
        for (const Method method : methods) {
          Matrix<std::uint32_t> out(k, k);
          ASSERT_EQ(routines->invert(method, converted<std::uint32_t>(a), out),
                    expected.x.has_value());
          EXPECT_EQ(converted<std::uint64_t>(out), expected.x.value_or(Elements(k, k)));
        }
      }
    }
  }
}

TEST(Thesis, RefusesFieldsThatItDoesNotCover) {
  EXPECT_THROW(make_routines(Arithmetic::fixed, {8, 0x1d}), InvalidInput);
  EXPECT_THROW(make_routines(Arithmetic::run_time, default_polynomial(33)), InvalidInput);
  EXPECT_THROW(make_routines(Arithmetic::run_time, {8, 0x01}), InvalidInput);
}

}  // namespace
}  // namespace residua::gf2n::paper
