#include "residua/linalg/detail/clearing.hpp"

#include <algorithm>
#include <utility>

#include "residua/core/detail/content.hpp"
#include "residua/core/detail/integer_vector.hpp"
#include "residua/core/detail/parallel.hpp"
#include "residua/linalg/detail/product.hpp"
#include "residua/linalg/detail/submatrix.hpp"
#include "residua/multimod/bounds.hpp"
#include "residua/multimod/digits.hpp"
#include "residua/simd/active_tuning.hpp"

namespace residua::detail {
namespace {

/// A multiple of the content that is seldom much larger, for one GCD: that of two combinations.
/// It may be 0.
mpz_class guess_content(VectorView<const mpz_class> line) {
  const std::size_t stride = line.size() / 8 + 1;
  mpz_class sum;
  mpz_class sum_of_sums;
  for (std::size_t j = 0; j < line.size(); ++j) {
    sum += line[j];
    if (j % stride == 0) {
      sum_of_sums += sum;
    }
  }
  return gcd(sum, sum_of_sums);
}

/// Divides a line by its content, given a multiple of that, and returns it; or 1 for zeros. A
/// division that leaves a remainder lowers the guess, and the quotients so far are made up for it.
mpz_class divide_by_content(VectorView<const mpz_class> line, mpz_class guess,
                            std::span<mpz_class> out) {
  mpz_class rest;
  for (std::size_t j = 0; j < line.size(); ++j) {
    if (sgn(line[j]) == 0) {
      continue;
    }
    if (guess == 1) {
      out[j] = line[j];
      continue;
    }
    if (sgn(guess) == 0) {
      guess = abs(line[j]);
    }
    mpz_tdiv_qr(out[j].get_mpz_t(), rest.get_mpz_t(), line[j].get_mpz_t(), guess.get_mpz_t());
    if (sgn(rest) != 0) {
      rest = gcd(rest, guess);
      mpz_divexact(guess.get_mpz_t(), guess.get_mpz_t(), rest.get_mpz_t());
      for (mpz_class& quotient : out.first(j)) {
        quotient *= guess;
      }
      guess.swap(rest);
      mpz_divexact(out[j].get_mpz_t(), line[j].get_mpz_t(), guess.get_mpz_t());
    }
  }
  return sgn(guess) == 0 ? 1 : guess;
}

/// Divides a line by its content, and returns that; or 1 for zeros. Most lines soon show that it
/// is 1.
mpz_class make_line_primitive(VectorView<mpz_class> line) {
  mpz_class common;
  for (std::size_t j = 0; j < line.size() && common != 1; ++j) {
    // Once a long GCD has settled, a test of divisibility is all that an entry costs.
    if (j < 2 || mpz_divisible_p(line[j].get_mpz_t(), common.get_mpz_t()) == 0) {
      mpz_gcd(common.get_mpz_t(), common.get_mpz_t(), line[j].get_mpz_t());
    }
  }
  for (std::size_t j = 0; common > 1 && j < line.size(); ++j) {
    mpz_divexact(line[j].get_mpz_t(), line[j].get_mpz_t(), common.get_mpz_t());
  }
  return sgn(common) == 0 ? 1 : common;
}

/// The rows without their contents, and these.
std::pair<IntegerMatrix, Factors> primitive_rows(MatrixView<const mpz_class> a) {
  IntegerMatrix rows(a.rows(), a.cols());
  Factors contents(a.rows());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    contents[i].get_num() = divide_by_content(a.row(i), guess_content(a.row(i)), row_of(rows, i));
  }
  return {std::move(rows), std::move(contents)};
}

Cleared clear_rows_first(MatrixView<const mpz_class> a, const mpz_class& denominator) {
  auto [rows, contents] = primitive_rows(a);
  Cleared result = {std::move(rows), std::move(contents), Factors(a.cols())};
  for (mpq_class& factor : result.row_factors) {
    factor.get_den() = denominator;
    factor.canonicalize();
  }
  for (std::size_t j = 0; j < a.cols(); ++j) {
    result.col_factors[j].get_num() =
        make_line_primitive(result.integers.view().transposed().row(j));
  }
  return result;
}

/// The bits that each entry loses with the content of its row, judged by a few rows.
double content_bits(MatrixView<const mpz_class> a) {
  constexpr std::size_t rows_per_sample = 8;
  double bits = 0;
  double samples = 0;
  for (std::size_t i = rows_per_sample / 2; i < a.rows(); i += rows_per_sample) {
    bits += static_cast<double>(multimod::bit_length(guess_content(a.row(i))));
    samples += 1;
  }
  return bits / std::max(samples, 1.0);
}

/// The product of one part of all factors, in halves of equal length.
template <class Part>
mpz_class product_of_parts(std::span<const mpq_class> factors, Part part) {
  constexpr std::size_t longest_run = 16;
  if (factors.size() > longest_run) {
    const std::size_t half = factors.size() / 2;
    return product_of_parts(factors.first(half), part) *
           product_of_parts(factors.subspan(half), part);
  }
  mpz_class product = 1;
  for (const mpq_class& factor : factors) {
    product *= part(factor);
  }
  return product;
}

/// Divides the rows of `lines`, a view of the numerators of x.
void divide_lines(multimod::Fraction& x, MatrixView<mpz_class> lines, const Factors& factors,
                  const Context& context) {
  if (std::ranges::all_of(factors, [](const mpq_class& factor) { return factor == 1; })) {
    return;
  }
  mpz_class common = 1;
  for (const mpq_class& factor : factors) {
    common = lcm(common, factor.get_num());
  }
  for (std::size_t i = 0; i < factors.size(); ++i) {
    const mpz_class multiplier = common / factors[i].get_num() * factors[i].get_den();
    for (std::size_t j = 0; multiplier != 1 && j < lines.cols(); ++j) {
      lines(i, j) *= multiplier;
    }
  }
  x.denominator *= common;
  multimod::normalise(x, x.denominator, context);
}

}  // namespace

bool may_shrink(const IntegerMatrix& a) {
  constexpr std::size_t short_bits = 24;
  return multimod::max_bits(a) > short_bits;
}

Cleared clear_denominators(MatrixView<const mpz_class> numerators, const mpz_class& denominator) {
  // Columns take a transposition, and the samples differ by chance.
  constexpr double least_gain_bits = 16;
  if (numerators.rows() <= simd::tuning().linalg.largest_plain_size ||
      content_bits(numerators.transposed()) < content_bits(numerators) + least_gain_bits) {
    return clear_rows_first(numerators, denominator);
  }
  auto [integers, col_factors, row_factors] =
      clear_rows_first(numerators.transposed(), denominator);
  return {transposed(std::move(integers)), std::move(row_factors), std::move(col_factors)};
}

void move_row_factors(Cleared& a, multimod::Fraction& sides, const Context& context) {
  for (std::size_t i = 0; i < a.integers.rows(); ++i) {
    mpz_class& divisor = a.row_factors[i].get_num();
    const std::span side = row_of(sides.numerators, i);
    if (divisor != 1) {
      const mpz_class shared = content(side, divisor);
      divide_exactly(side, shared);
      divisor /= shared;
      for (mpz_class& entry : row_of(a.integers, i)) {
        entry *= divisor;
      }
    }
    for (mpz_class& entry : side) {
      entry *= a.row_factors[i].get_den();
    }
    a.row_factors[i] = 1;
  }
  multimod::normalise(sides, sides.denominator, context);
}

IntegerMatrix cleared_product(const IntegerMatrix& a, const IntegerMatrix& b,
                              const Context& context) {
  // Shorter entries take less time in the product than in a division.
  constexpr double least_bits = 1000;
  const auto bits = static_cast<double>(multimod::max_bits(a) + multimod::max_bits(b));
  if (bits < least_bits || 2 * (content_bits(a) + content_bits(b.view().transposed())) < bits) {
    return integer_product(a, b, context);
  }
  const auto rows = primitive_rows(a);
  auto cols = primitive_rows(b.view().transposed());
  IntegerMatrix product = integer_product(rows.first, transposed(std::move(cols.first)), context);
  parallel_for(context.threads, product.rows(), [&](std::size_t i) {
    for (std::size_t j = 0; j < product.cols(); ++j) {
      product(i, j) *= rows.second[i].get_num();
      product(i, j) *= cols.second[j].get_num();
    }
  });
  return product;
}

mpq_class restore_determinant(const Cleared& a, const mpq_class& of_integers) {
  const auto product = [&](auto part) -> mpz_class {
    return product_of_parts(a.row_factors, part) * product_of_parts(a.col_factors, part) *
           part(of_integers);
  };
  mpq_class value(product([](const mpq_class& x) -> const mpz_class& { return x.get_num(); }),
                  product([](const mpq_class& x) -> const mpz_class& { return x.get_den(); }));
  value.canonicalize();
  return value;
}

void restore_relations(const Cleared& a, std::span<const std::size_t> pivot_cols,
                       multimod::Fraction& coefficients, const Context& context) {
  Factors of_pivots;
  Factors reciprocals;
  for (std::size_t j = 0; j < a.col_factors.size(); ++j) {
    if (std::ranges::binary_search(pivot_cols, j)) {
      of_pivots.push_back(a.col_factors[j]);
    } else {
      reciprocals.emplace_back(1 / a.col_factors[j]);
    }
  }
  divide_cols(coefficients, reciprocals, context);
  divide_rows(coefficients, of_pivots, context);
}

void divide_rows(multimod::Fraction& x, const Factors& factors, const Context& context) {
  divide_lines(x, x.numerators, factors, context);
}

void divide_cols(multimod::Fraction& x, const Factors& factors, const Context& context) {
  divide_lines(x, x.numerators.view().transposed(), factors, context);
}

}  // namespace residua::detail
