#include "experiments/workloads/integers/structures.hpp"

#include <algorithm>

#include "experiments/workloads/integers/random_integers.hpp"

namespace residua::bench {
namespace {

/// The least integer multiple of the matrix 1/(i + j + 1).
IntegerMatrix hilbert(Random& /*random*/, std::size_t rows, std::size_t cols,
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
  return result;
}

/// Columns of the identity after random row operations, which go on until an entry has `digits`
/// digits. Unlike for a product of triangular matrices, the inverse has short entries too.
IntegerMatrix unimodular(Random& random, std::size_t rows, std::size_t cols, std::size_t digits) {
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
IntegerMatrix huge_row(Random& random, std::size_t rows, std::size_t cols, std::size_t digits) {
  IntegerMatrix result = random_matrix(random, rows, cols, 1);
  const std::size_t row = random.below(rows);
  for (std::size_t j = 0; j < cols; ++j) {
    result(row, j) = random_integer(random, digits);
  }
  return result;
}

/// Zeros, but for ones on the diagonal and at up to three random places in each row.
IntegerMatrix sparse(Random& random, std::size_t rows, std::size_t cols, std::size_t /*digits*/) {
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

const std::vector<Structure>& structures() {
  static const std::vector<Structure> all = {{"random", true, random_matrix},
                                             {"hilbert", false, hilbert},
                                             {"unimodular", true, unimodular},
                                             {"huge-row", true, huge_row},
                                             {"sparse", false, sparse}};
  return all;
}

}  // namespace residua::bench
