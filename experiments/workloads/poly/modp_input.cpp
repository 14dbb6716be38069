#include "experiments/workloads/poly/modp_input.hpp"

#include <gmpxx.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "experiments/workloads/modp/word_modulus.hpp"

namespace residua::bench {
namespace {

/// Row by row.
using QuotientMatrix = std::array<ResidueVector, 4>;

// Longer sequences of quotients repeat themselves, so that making the input stays quick.
constexpr std::size_t max_fresh_degree = 8192;

/// a b + c d modulo p, by Kronecker's substitution.
ResidueVector products_modulo(std::uint64_t p, const ResidueVector& a, const ResidueVector& b,
                              const ResidueVector& c = {}, const ResidueVector& d = {}) {
  const std::size_t size = std::max(a.size() + b.size(), c.size() + d.size());
  const std::size_t slot = (2 * std::bit_width(p) + std::bit_width(size)) / 8 + 1;
  const auto value = [slot](const ResidueVector& residues) {
    std::vector<std::uint8_t> bytes(slot * residues.size());
    for (std::size_t i = 0; i < residues.size(); ++i) {
      for (std::size_t j = 0; j < std::min<std::size_t>(slot, 8); ++j) {
        bytes[slot * i + j] = static_cast<std::uint8_t>(residues[i] >> 8 * j);
      }
    }
    mpz_class result;
    mpz_import(result.get_mpz_t(), bytes.size(), -1, 1, 0, 0, bytes.data());
    return result;
  };
  const mpz_class sum = value(a) * value(b) + value(c) * value(d);
  std::vector<std::uint8_t> bytes(slot * size);
  mpz_export(bytes.data(), nullptr, -1, 1, 0, 0, sum.get_mpz_t());
  ResidueVector result(size);
  for (std::size_t i = 0; i < size; ++i) {
    simd::Uint128 rest = 0;
    for (std::size_t j = slot; j-- > 0;) {
      rest = rest << 8 | bytes[slot * i + j];
      rest = j % 8 == 0 ? rest % p : rest;
    }
    result[i] = static_cast<std::uint64_t>(rest);
  }
  while (!result.empty() && result.back() == 0) {
    result.pop_back();
  }
  return result;
}

QuotientMatrix matrix_product_modulo(std::uint64_t p, const QuotientMatrix& a,
                                     const QuotientMatrix& b) {
  return {products_modulo(p, a[0], b[0], a[1], b[2]), products_modulo(p, a[0], b[1], a[1], b[3]),
          products_modulo(p, a[2], b[0], a[3], b[2]), products_modulo(p, a[2], b[1], a[3], b[3])};
}

ResidueVector residues_of_degree(std::size_t degree, std::uint64_t p, Random& random) {
  ResidueVector coefficients = random_residues(degree, p, random);
  coefficients.push_back(1 + random.below(p - 1));
  return coefficients;
}

/// The product of the matrices (q 1; 1 0), for random q of these degrees.
QuotientMatrix product_of_quotients(std::span<const std::size_t> degrees, std::uint64_t p,
                                    Random& random) {
  if (degrees.size() <= 1) {
    return degrees.empty()
               ? QuotientMatrix{{{1}, {}, {}, {1}}}
               : QuotientMatrix{{residues_of_degree(degrees[0], p, random), {1}, {1}, {}}};
  }
  const std::size_t half = degrees.size() / 2;
  const QuotientMatrix left = product_of_quotients(degrees.first(half), p, random);
  return matrix_product_modulo(p, left, product_of_quotients(degrees.subspan(half), p, random));
}

/// Euclid's algorithm run backwards, up to `degree`. The determinant is 1 or -1, so the entries of
/// the first column are coprime. As for two random polynomials, a quotient has a degree above d
/// with the probability p^-d.
QuotientMatrix random_quotient_matrix(std::size_t degree, std::uint64_t p, Random& random) {
  if (degree > max_fresh_degree) {
    const QuotientMatrix half = random_quotient_matrix(degree / 2, p, random);
    const QuotientMatrix both = matrix_product_modulo(p, half, half);
    return degree % 2 == 0 ? both
                           : matrix_product_modulo(p, both, random_quotient_matrix(1, p, random));
  }
  std::vector<std::size_t> degrees;
  for (std::size_t sum = 0; sum < degree; ++sum) {
    if (degrees.empty() || random.below(p) != 0) {
      degrees.push_back(0);
    }
    ++degrees.back();
  }
  return product_of_quotients(degrees, p, random);
}

}  // namespace

ModpGcdInput random_modp_gcd_input(const WordModulus& modulus, std::size_t degree,
                                   std::size_t other_degree, std::size_t gcd_degree,
                                   Random& random) {
  const std::uint64_t p = modulus.p;
  const auto [low, high] = std::minmax(degree, other_degree);
  const QuotientMatrix matrix = random_quotient_matrix(low - gcd_degree, p, random);
  const ResidueVector longer =
      products_modulo(p, residues_of_degree(high - low, p, random), matrix[0], {1}, matrix[2]);
  ResidueVector common = residues_of_degree(gcd_degree, p, random);
  common.back() = 1;
  ModpGcdInput input = {modulus, products_modulo(p, common, longer),
                        products_modulo(p, common, matrix[0]), common};
  if (degree < other_degree) {
    std::swap(input.u, input.v);
  }
  return input;
}

}  // namespace residua::bench
