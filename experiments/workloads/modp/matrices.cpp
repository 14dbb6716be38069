#include "experiments/workloads/modp/matrices.hpp"

#include <algorithm>
#include <cmath>

#include "experiments/workloads/modp/word_modulus.hpp"

namespace residua::bench {
namespace {

ResidueVector applied(const ResidueMatrix& a, const ResidueVector& x, std::uint64_t p) {
  ResidueVector result(a.rows());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    simd::Uint128 sum = 0;
    for (std::size_t j = 0; j < a.cols(); ++j) {
      sum += simd::Uint128{a(i, j)} * x[j];
      if (sum >> 127 != 0) {
        sum %= p;
      }
    }
    result[i] = static_cast<std::uint64_t>(sum % p);
  }
  return result;
}

}  // namespace

ResidueMatrix random_residue_matrix(std::size_t size, std::uint64_t p, Random& random) {
  ResidueMatrix a(size, size);
  std::generate(a.begin(), a.end(), [&] { return random.below(p); });
  return a;
}

bool is_product_modulo(std::uint64_t p, const ResidueMatrix& a, const ResidueMatrix& b,
                       const ResidueMatrix& c, std::uint64_t seed) {
  const auto holds_residues = [p](const ResidueMatrix& matrix) {
    return std::ranges::all_of(matrix, [p](std::uint64_t entry) { return entry < p; });
  };
  if (a.cols() != b.rows() || c.rows() != a.rows() || c.cols() != b.cols() || !holds_residues(a) ||
      !holds_residues(b) || !holds_residues(c)) {
    return false;
  }
  Random random(seed);
  const int vectors = static_cast<int>(std::ceil(30 / std::log2(p)));
  for (int i = 0; i < vectors; ++i) {
    const ResidueVector x = random_residues(c.cols(), p, random);
    if (applied(c, x, p) != applied(a, applied(b, x, p), p)) {
      return false;
    }
  }
  return true;
}

}  // namespace residua::bench
