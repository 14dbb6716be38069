#include "residua/linalg/paper/detail/rings.hpp"

#include <algorithm>
#include <limits>
#include <vector>

namespace residua::paper::detail {

IntegerMatrix Integers::product(MatrixView<const mpz_class> a, MatrixView<const mpz_class> b) {
  IntegerMatrix result(a.rows(), b.cols());
  // Column by column, so that the column of b stays in the cache.
  mpz_class sum;
  for (std::size_t j = 0; j < b.cols(); ++j) {
    for (std::size_t i = 0; i < a.rows(); ++i) {
      sum = 0;
      for (std::size_t k = 0; k < a.cols(); ++k) {
        mpz_addmul(sum.get_mpz_t(), a(i, k).get_mpz_t(), b(k, j).get_mpz_t());
      }
      result(i, j) = sum;
    }
  }
  return result;
}

ResidueMatrix IntegersModulo::image(const IntegerMatrix& a) const {
  ResidueMatrix result(a.rows(), a.cols());
  std::transform(a.begin(), a.end(), result.begin(),
                 [&](const mpz_class& entry) { return mpz_fdiv_ui(entry.get_mpz_t(), modulus()); });
  return result;
}

ResidueMatrix IntegersModulo::product(const ResidueMatrix& a, const ResidueMatrix& b) const {
  // A residue and this many products of two fit in 64 bits.
  const std::size_t delayed_terms =
      std::numeric_limits<std::uint64_t>::max() / (std::uint64_t{modulus()} * modulus());
  ResidueMatrix result(a.rows(), b.cols());
  std::vector<std::uint64_t> sums(b.cols());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t first = 0; first < a.cols(); first += delayed_terms) {
      std::copy_n(result.data() + i * b.cols(), b.cols(), sums.begin());
      for (std::size_t k = first; k < std::min(a.cols(), first + delayed_terms); ++k) {
        const std::uint64_t factor = a(i, k);
        const std::uint32_t* row = b.data() + k * b.cols();
        for (std::uint64_t& sum : sums) {
          sum += factor * *row++;
        }
      }
      for (std::size_t j = 0; j < b.cols(); ++j) {
        result(i, j) = reduce(sums[j]);
      }
    }
  }
  return result;
}

ResidueMatrix IntegersModulo::quotient(ResidueMatrix a, Element divisor) const {
  const Element factor = inverse(divisor);
  for (Element& entry : a) {
    entry = multiply(entry, factor);
  }
  return a;
}

}  // namespace residua::paper::detail
