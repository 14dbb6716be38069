#include "experiments/workloads/integers/ranked_matrix.hpp"

#include <algorithm>

#include "experiments/workloads/answers.hpp"
#include "experiments/workloads/integers/elimination.hpp"

namespace residua::bench {
namespace {

void add_product(long& sum, long a, long b) {
  sum += a * b;
}

void add_product(mpz_class& sum, const mpz_class& a, const mpz_class& b) {
  mpz_addmul(sum.get_mpz_t(), a.get_mpz_t(), b.get_mpz_t());
}

template <class T>
Matrix<T> schoolbook(const Matrix<T>& a, const Matrix<T>& b) {
  Matrix<T> result(a.rows(), b.cols());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t k = 0; k < a.cols(); ++k) {
      const T& factor = a(i, k);
      for (std::size_t j = 0, cols = b.cols(); j < cols; ++j) {
        add_product(result(i, j), factor, b(k, j));
      }
    }
  }
  return result;
}

/// Every worker builds its input anew, so short entries are multiplied as machine words.
IntegerMatrix plain_product(const IntegerMatrix& a, const IntegerMatrix& b) {
  const auto is_short = [](const mpz_class& entry) { return entry.fits_sshort_p(); };
  if (!std::ranges::all_of(a, is_short) || !std::ranges::all_of(b, is_short)) {
    return schoolbook(a, b);
  }
  const auto in_words = [](const IntegerMatrix& integers) {
    Matrix<long> words(integers.rows(), integers.cols());
    std::ranges::transform(integers, words.begin(),
                           [](const mpz_class& entry) { return entry.get_si(); });
    return words;
  };
  return with_words<mpz_class>(schoolbook(in_words(a), in_words(b)));
}

}  // namespace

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
  if (rank == 0) {
    return IntegerMatrix(rows, cols);
  }
  const RationalMatrix left = full_rank_matrix(structure, random, rows, rank, (digits + 1) / 2);
  const RationalMatrix right =
      full_rank_matrix(structure, random, rank, cols, std::max<std::size_t>(digits / 2, 1));
  return {plain_product(left.numerators(), right.numerators()),
          left.denominator() * right.denominator()};
}

}  // namespace residua::bench
