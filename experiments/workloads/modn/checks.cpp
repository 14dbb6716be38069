#include "experiments/workloads/modn/checks.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <random>
#include <vector>

namespace residua::bench {
namespace {

using ModnVector = std::vector<mpz_class>;

ModnVector image_modulo(const mpz_class& modulus, const IntegerMatrix& a, const ModnVector& v) {
  ModnVector image(a.rows());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.cols(); ++j) {
      mpz_addmul(image[i].get_mpz_t(), a(i, j).get_mpz_t(), v[j].get_mpz_t());
    }
    image[i] %= modulus;
  }
  return image;
}

/// Freivalds' test. A matrix other than 0 maps a random vector to 0 with a chance of at most 1/p,
/// for the least prime p of the modulus. The vectors are not drawn from the experiment's seed.
template <class Holds>
bool holds_for_random_vectors(const mpz_class& modulus, std::size_t size, Holds holds) {
  constexpr unsigned long largest_trial_divisor = 1 << 15;
  unsigned long least_prime = 2;
  while (least_prime < largest_trial_divisor &&
         mpz_divisible_ui_p(modulus.get_mpz_t(), least_prime) == 0) {
    ++least_prime;
  }
  Random random(std::random_device{}());
  ModnVector v(size);
  for (int left = static_cast<int>(std::ceil(30 / std::log2(least_prime))); left > 0; --left) {
    std::ranges::generate(v, [&] { return mpz_class(random.word() % modulus); });
    if (!holds(v)) {
      return false;
    }
  }
  return true;
}

bool has_residues(const mpz_class& modulus, const IntegerMatrix& a, std::size_t rows,
                  std::size_t cols) {
  return a.rows() == rows && a.cols() == cols &&
         std::ranges::all_of(a, [&](const mpz_class& x) { return x >= 0 && x < modulus; });
}

/// Whether a b = c. Requires shapes that fit.
bool multiplies_to(const mpz_class& modulus, const IntegerMatrix& a, const IntegerMatrix& b,
                   const IntegerMatrix& c) {
  return holds_for_random_vectors(modulus, b.cols(), [&](const ModnVector& v) {
    return image_modulo(modulus, a, image_modulo(modulus, b, v)) == image_modulo(modulus, c, v);
  });
}

/// The pivot columns of a reduced echelon form, or nothing if the matrix is none.
std::optional<std::vector<std::size_t>> pivots_if_reduced(MatrixView<const mpz_class> form) {
  std::vector<std::size_t> pivots;
  for (std::size_t j = 0; j < form.cols(); ++j) {
    const std::size_t top = pivots.size();
    const bool is_pivot = top < form.rows() && form(top, j) != 0;
    for (std::size_t i = is_pivot ? 0 : top; i < form.rows(); ++i) {
      if (form(i, j) != (is_pivot && i == top ? 1 : 0)) {
        return std::nullopt;
      }
    }
    if (is_pivot) {
      pivots.push_back(j);
    }
  }
  return pivots;
}

}  // namespace

bool verify_modn_product(const ModnInput& input, const IntegerMatrix& c) {
  return has_residues(input.modulus, c, input.a.rows(), input.b.cols()) &&
         multiplies_to(input.modulus, input.a, input.b, c);
}

bool verify_modn_inverse(const ModnInput& input, const IntegerMatrix& x) {
  const mpz_class& n = input.modulus;
  return has_residues(n, x, input.a.rows(), input.a.rows()) &&
         holds_for_random_vectors(n, x.cols(), [&](const ModnVector& v) {
           return image_modulo(n, input.a, image_modulo(n, x, v)) == v;
         });
}

bool verify_modn_solution(const ModnInput& input, const IntegerMatrix& x) {
  return has_residues(input.modulus, x, input.a.cols(), input.b.cols()) &&
         multiplies_to(input.modulus, input.a, x, input.b);
}

bool verify_modn_echelon_form(const ModnInput& input, const IntegerMatrix& form) {
  const mpz_class& n = input.modulus;
  if (!has_residues(n, form, input.a.rows(), input.a.cols())) {
    return false;
  }
  const auto pivots = pivots_if_reduced(form);
  if (!pivots || pivots->size() != input.rank) {
    return false;
  }
  // The input is its pivot columns times the form.
  return holds_for_random_vectors(n, form.cols(), [&](const ModnVector& v) {
    const ModnVector weights = image_modulo(n, form, v);
    ModnVector on_pivots(v.size());
    for (std::size_t i = 0; i < pivots->size(); ++i) {
      on_pivots[(*pivots)[i]] = weights[i];
    }
    return image_modulo(n, input.a, on_pivots) == image_modulo(n, input.a, v);
  });
}

bool verify_modn_nullspace(const ModnInput& input, const IntegerMatrix& basis) {
  const std::size_t nullity = input.a.cols() - input.rank;
  if (!has_residues(input.modulus, basis, input.a.cols(), nullity)) {
    return false;
  }
  // Read from its last entry backwards, the normal basis is the transpose of a reduced form.
  IntegerMatrix backwards = basis;
  std::ranges::reverse(backwards);
  const auto free = pivots_if_reduced(backwards.view().transposed());
  return free && free->size() == nullity &&
         multiplies_to(input.modulus, input.a, basis, IntegerMatrix(input.a.rows(), nullity));
}

}  // namespace residua::bench
