#include <algorithm>
#include <array>
#include <cmath>
#include <random>

#include "residua/core/detail/limbs.hpp"
#include "residua/eigen/detail/charpoly.hpp"
#include "residua/eigen/detail/invariant_guess.hpp"
#include "residua/eigen/detail/minpoly.hpp"
#include "residua/eigen/detail/monic_polynomial.hpp"
#include "residua/eigen/detail/short_matrix.hpp"
#include "residua/poly/gcd.hpp"

namespace residua::detail {
namespace {

/// Above this size, f(a) seldom fits words, and a proof on a few vectors costs no more. Measured by
/// configs/peers/minpoly.yaml.
constexpr std::size_t max_word_proof_size = 10;

/// Whether f(a) is 0 modulo 2^64, and too small to be another multiple of it. Requires a monic f.
bool words_prove_annihilation(const ShortMatrix& a, const IntegerPolynomial& f) {
  using Square = std::array<std::uint64_t, max_word_proof_size * max_word_proof_size>;
  const std::size_t size = a.rows();
  const auto growth = static_cast<double>(magnitudes_of(a).row_sum);
  double bound = 1;
  Square value = {};
  for (std::size_t i = 0; i < size; ++i) {
    value[i * size + i] = 1;
  }
  for (std::size_t power = f.degree(); power-- > 0;) {
    bound = bound * growth + std::abs(f[power].get_d());
    const Square previous = value;
    for (std::size_t i = 0; i < size; ++i) {
      for (std::size_t j = 0; j < size; ++j) {
        std::uint64_t sum = i == j ? low_word(f[power]) : 0;
        for (std::size_t k = 0; k < size; ++k) {
          sum += previous[i * size + k] * static_cast<std::uint64_t>(a(k, j));
        }
        value[i * size + j] = sum;
      }
    }
  }
  return bound < 0x1p63 && value == Square{};
}

}  // namespace

std::optional<IntegerPolynomial> word_minpoly(const IntegerMatrix& a) {
  std::optional<IntegerPolynomial> f = word_charpoly(a);
  if (!f || gcd(*f, derivative_of(*f)).degree() == 0) {
    return f;
  }
  const std::optional<ShortMatrix> entries = short_entries(a);
  if (!entries || a.rows() > max_word_proof_size) {
    return std::nullopt;
  }
  const ModularMatrix residues(a, guessing_prime(0));
  ModularVector x(a.rows());
  std::ranges::generate(x, std::minstd_rand(a.rows()));
  const ModularVector annihilator = KrylovSum(residues).add(std::move(x), {});
  if (annihilator.size() > a.rows()) {
    return f;
  }
  f = short_preimage(annihilator, residues.field());
  return f && words_prove_annihilation(*entries, *f) ? std::move(f) : std::nullopt;
}

}  // namespace residua::detail
