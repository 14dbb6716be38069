#include "experiments/workloads/integers/structures.hpp"

#include <algorithm>
#include <utility>

#include "experiments/workloads/integers/random_integers.hpp"

namespace residua::bench {
namespace {

/// The matrix 1/(i + j + 1).
RationalMatrix hilbert_fractions(Random& /*random*/, std::size_t rows, std::size_t cols,
                                 std::size_t /*digits*/) {
  mpz_class scale = 1;
  for (std::size_t k = 2; k < rows + cols; ++k) {
    scale = lcm(scale, k);
  }
  IntegerMatrix result(rows, cols);
  for (std::size_t i = 0; i < rows; ++i) {
    for (std::size_t j = 0; j < cols; ++j) {
      result(i, j) = scale / (i + j + 1);
    }
  }
  return {std::move(result), scale};
}

/// Its least integer multiple.
RationalMatrix hilbert(Random& random, std::size_t rows, std::size_t cols, std::size_t digits) {
  return hilbert_fractions(random, rows, cols, digits).numerators();
}

RationalMatrix uniform(Random& random, std::size_t rows, std::size_t cols, std::size_t digits) {
  return random_matrix(random, rows, cols, digits);
}

mpz_class nonzero_integer(Random& random, std::size_t digits) {
  return 1 + random_below(random, power_of_ten(digits) - 1);
}

/// Each entry has a numerator and a denominator of its own, both of up to `digits` digits.
RationalMatrix fractions(Random& random, std::size_t rows, std::size_t cols, std::size_t digits) {
  Matrix<mpq_class> entries(rows, cols);
  for (mpq_class& entry : entries) {
    entry.get_num() = random_integer(random, digits);
    entry.get_den() = nonzero_integer(random, digits);
    entry.canonicalize();
  }
  return RationalMatrix::from_entries(entries);
}

/// Zeros above the diagonal, and none on it.
RationalMatrix triangular(Random& random, std::size_t rows, std::size_t cols, std::size_t digits) {
  IntegerMatrix result(rows, cols);
  for (std::size_t j = 0; j < cols; ++j) {
    result(j, j) = nonzero_integer(random, digits);
    for (std::size_t i = j + 1; i < rows; ++i) {
      result(i, j) = random_integer(random, digits);
    }
  }
  return result;
}

RationalMatrix diagonal(Random& random, std::size_t rows, std::size_t cols, std::size_t digits) {
  IntegerMatrix result(rows, cols);
  for (std::size_t j = 0; j < cols; ++j) {
    result(j, j) = nonzero_integer(random, digits);
  }
  return result;
}

/// Columns of the identity after random row operations, which go on until an entry has `digits`
/// digits. Unlike for a product of triangular matrices, the inverse has short entries too.
RationalMatrix unimodular(Random& random, std::size_t rows, std::size_t cols, std::size_t digits) {
  IntegerMatrix result(rows, cols);
  for (std::size_t j = 0; j < cols; ++j) {
    result(j, j) = 1;
  }
  if (rows == 1) {
    return result;
  }
  const mpz_class goal = power_of_ten(digits - 1);
  const auto is_long = [&](const mpz_class& entry) { return abs(entry) >= goal; };
  // Factors grow with the goal, so that long entries take no more sweeps than this.
  constexpr std::size_t most_sweeps = 32;
  do {
    for (std::size_t target = 0; target < rows; ++target) {
      const std::size_t source = (target + 1 + random.below(rows - 1)) % rows;
      mpz_class factor = 1 + random_integer(random, digits / most_sweeps);
      factor *= random.below(2) == 0 ? 1 : -1;
      for (std::size_t j = 0; j < cols; ++j) {
        result(target, j) += factor * result(source, j);
      }
    }
  } while (std::none_of(result.begin(), result.end(), is_long));
  return result;
}

/// One-digit entries, but for one row of `digits` digits.
RationalMatrix huge_row(Random& random, std::size_t rows, std::size_t cols, std::size_t digits) {
  IntegerMatrix result = random_matrix(random, rows, cols, 1);
  const std::size_t row = random.below(rows);
  for (std::size_t j = 0; j < cols; ++j) {
    result(row, j) = random_integer(random, digits);
  }
  return result;
}

/// Zeros, but for ones on the diagonal and at up to three random places in each row.
RationalMatrix sparse(Random& random, std::size_t rows, std::size_t cols, std::size_t /*digits*/) {
  IntegerMatrix result(rows, cols);
  for (std::size_t i = 0; i < rows; ++i) {
    result(i, i % cols) = 1;
    for (int extra = 0; extra < 3; ++extra) {
      result(i, random.below(cols)) = 1;
    }
  }
  return result;
}

}  // namespace

const std::vector<Structure>& structures(Entries entries) {
  static const std::vector<Structure> of_integers = {
      {"random", true, uniform},    {"hilbert", false, hilbert}, {"unimodular", true, unimodular},
      {"huge-row", true, huge_row}, {"sparse", false, sparse},   {"triangular", true, triangular},
      {"diagonal", true, diagonal}};
  static const std::vector<Structure> all = [] {
    std::vector<Structure> result = of_integers;
    result.push_back({"fractions", true, fractions});
    result.push_back({"hilbert-fractions", false, hilbert_fractions});
    return result;
  }();
  return entries == Entries::integers ? of_integers : all;
}

}  // namespace residua::bench
