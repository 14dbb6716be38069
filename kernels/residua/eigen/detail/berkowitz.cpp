#include <algorithm>
#include <array>
#include <bit>
#include <vector>

#include "residua/core/detail/limbs.hpp"
#include "residua/eigen/detail/charpoly.hpp"
#include "residua/multimod/bounds.hpp"
#include "residua/simd/active_tuning.hpp"
#include "residua/simd/modulus.hpp"

namespace residua::detail {
namespace {

using simd::Uint128;

void add_product(mpz_class& sum, const mpz_class& x, const mpz_class& y) {
  mpz_addmul(sum.get_mpz_t(), x.get_mpz_t(), y.get_mpz_t());
}
void add_product(Uint128& sum, Uint128 x, Uint128 y) {
  sum += x * y;
}

template <class T>
void assign_dot(T& sum, const T* x, const T* y, std::size_t size) {
  sum = 0;
  for (std::size_t j = 0; j < size; ++j) {
    add_product(sum, x[j], y[j]);
  }
}

/// With b the leading block of size k, and r and c the row and the column that border it: minus
/// entry (k, k), then -r b^i c for i below k. `work` has room for 2k values.
template <class T>
void border_products(MatrixView<const T> a, std::size_t k, T* products, T* work) {
  T* column = work;
  T* next = work + k;
  products[0] = -a(k, k);
  for (std::size_t i = 0; i < k; ++i) {
    column[i] = -a(i, k);
  }
  for (std::size_t power = 1; power <= k; ++power) {
    assign_dot(products[power], column, &a(k, 0), k);
    for (std::size_t i = 0; i < k && power < k; ++i) {
      assign_dot(next[i], column, &a(i, 0), k);
    }
    std::swap(column, next);
  }
}

/// The coefficients, from the highest down, in any ring. `falling` starts as zeros, and `work` has
/// room for three rows.
template <class T>
void berkowitz(MatrixView<const T> a, T* falling, T* work) {
  falling[0] = 1;
  for (std::size_t k = 0; k < a.rows(); ++k) {
    border_products(a, k, work, work + a.rows());
    for (std::size_t i = k + 1; i > 0; --i) {
      for (std::size_t j = 0; j < i; ++j) {
        add_product(falling[i], falling[j], work[i - 1 - j]);
      }
    }
  }
}

}  // namespace

IntegerPolynomial berkowitz_charpoly(const IntegerMatrix& a) {
  std::vector<mpz_class> falling(a.rows() + 1);
  std::vector<mpz_class> work(3 * a.rows());
  berkowitz<mpz_class>(a, falling.data(), work.data());
  std::reverse(falling.begin(), falling.end());
  return IntegerPolynomial(std::move(falling));
}

// By Hadamard's bound on the principal minors, no coefficient passes (1 + sqrt(n) m)^n, where m is
// the largest entry, and that is at most (n 2^bits)^n. The method does not divide, so it may work
// modulo 2^128.
std::optional<IntegerPolynomial> word_charpoly(const IntegerMatrix& a) {
  const std::size_t size = a.rows();
  constexpr std::size_t room =
      simd::at_any_level([](const auto& level) { return level.eigen.max_word_charpoly_size; });
  if (size > simd::tuning().eigen.max_word_charpoly_size) {
    return std::nullopt;
  }
  const std::size_t bits = multimod::max_bits(a);
  if (bits > 62 || size * (bits + std::bit_width(size)) > 126) {
    return std::nullopt;
  }
  std::array<Uint128, room * room> entries;
  std::transform(a.begin(), a.end(), entries.begin(),
                 [](const mpz_class& entry) { return entry.get_si(); });
  std::array<Uint128, room + 1> falling = {};
  std::array<Uint128, 3 * room> work;
  berkowitz<Uint128>({entries.data(), size, size, size, 1}, falling.data(), work.data());
  std::vector<mpz_class> coefficients(size + 1);
  const IntegerWriter writer;
  for (std::size_t i = 0; i <= size; ++i) {
    const Uint128 value = falling[size - i];
    std::array limbs = {static_cast<mp_limb_t>(value), static_cast<mp_limb_t>(value >> 64)};
    writer.write(coefficients[i], limbs);
  }
  return IntegerPolynomial(std::move(coefficients));
}

}  // namespace residua::detail
