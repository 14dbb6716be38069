#include "experiments/workloads/integers/ranked_matrix.hpp"

#include <algorithm>
#include <cstdint>

namespace residua::bench {
namespace {

/// True proves that the columns are independent; false means that they very likely are not.
/// The kernels are left out of this, so that a change in them cannot change an input.
bool has_independent_columns(const IntegerMatrix& a) {
  constexpr std::uint64_t prime = (std::uint64_t{1} << 31) - 1;
  Matrix<std::uint64_t> work(a.rows(), a.cols());
  std::transform(a.begin(), a.end(), work.begin(),
                 [](const mpz_class& entry) { return mpz_fdiv_ui(entry.get_mpz_t(), prime); });
  for (std::size_t k = 0; k < a.cols(); ++k) {
    std::size_t pivot = k;
    while (pivot < a.rows() && work(pivot, k) == 0) {
      ++pivot;
    }
    if (pivot == a.rows()) {
      return false;
    }
    if (pivot != k) {
      std::swap_ranges(&work(k, 0), &work(k, 0) + a.cols(), &work(pivot, 0));
    }
    for (std::size_t i = k + 1; i < a.rows(); ++i) {
      const std::uint64_t factor = prime - work(i, k);
      for (std::size_t j = k + 1; j < a.cols(); ++j) {
        work(i, j) = (work(i, j) * work(k, k) + factor * work(k, j)) % prime;
      }
    }
  }
  return true;
}

}  // namespace

IntegerMatrix full_rank_matrix(const Structure& structure, Random& random, std::size_t rows,
                               std::size_t cols, std::size_t digits) {
  while (true) {
    IntegerMatrix tall =
        structure.generate(random, std::max(rows, cols), std::min(rows, cols), digits);
    if (!has_independent_columns(tall)) {
      continue;
    }
    if (rows < cols) {
      return IntegerMatrix(tall.view().transposed());
    }
    return tall;
  }
}

IntegerMatrix product_of_rank(const Structure& structure, Random& random, std::size_t rows,
                              std::size_t cols, std::size_t rank, std::size_t digits) {
  IntegerMatrix result(rows, cols);
  if (rank == 0) {
    return result;
  }
  const IntegerMatrix left = full_rank_matrix(structure, random, rows, rank, (digits + 1) / 2);
  const IntegerMatrix right =
      full_rank_matrix(structure, random, rank, cols, std::max<std::size_t>(digits / 2, 1));
  for (std::size_t i = 0; i < rows; ++i) {
    for (std::size_t k = 0; k < rank; ++k) {
      for (std::size_t j = 0; j < cols; ++j) {
        mpz_addmul(result(i, j).get_mpz_t(), left(i, k).get_mpz_t(), right(k, j).get_mpz_t());
      }
    }
  }
  return result;
}

}  // namespace residua::bench
