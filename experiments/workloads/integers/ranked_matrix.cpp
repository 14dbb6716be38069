#include "experiments/workloads/integers/ranked_matrix.hpp"

#include <algorithm>
#include <utility>

#include "experiments/workloads/integers/elimination.hpp"

namespace residua::bench {

RationalMatrix full_rank_matrix(const Structure& structure, Random& random, std::size_t rows,
                                std::size_t cols, std::size_t digits) {
  while (true) {
    RationalMatrix tall =
        structure.generate(random, std::max(rows, cols), std::min(rows, cols), digits);
    if (eliminate_modulo(tall.numerators(), largest_check_prime).rank < tall.cols()) {
      continue;
    }
    if (rows < cols) {
      return {IntegerMatrix(tall.numerators().view().transposed()), tall.denominator()};
    }
    return tall;
  }
}

RationalMatrix product_of_rank(const Structure& structure, Random& random, std::size_t rows,
                               std::size_t cols, std::size_t rank, std::size_t digits) {
  IntegerMatrix result(rows, cols);
  if (rank == 0) {
    return result;
  }
  const RationalMatrix left = full_rank_matrix(structure, random, rows, rank, (digits + 1) / 2);
  const RationalMatrix right =
      full_rank_matrix(structure, random, rank, cols, std::max<std::size_t>(digits / 2, 1));
  for (std::size_t i = 0; i < rows; ++i) {
    for (std::size_t k = 0; k < rank; ++k) {
      for (std::size_t j = 0; j < cols; ++j) {
        mpz_addmul(result(i, j).get_mpz_t(), left.numerators()(i, k).get_mpz_t(),
                   right.numerators()(k, j).get_mpz_t());
      }
    }
  }
  return {std::move(result), left.denominator() * right.denominator()};
}

}  // namespace residua::bench
