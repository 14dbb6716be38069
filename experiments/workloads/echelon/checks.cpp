#include "experiments/workloads/echelon/checks.hpp"

#include <optional>
#include <random>
#include <vector>

#include "experiments/workloads/gf2n/binary_field.hpp"
#include "experiments/workloads/linalg/checks.hpp"
#include "experiments/workloads/modp/matrices.hpp"

namespace residua::bench {
namespace {

/// The pivot columns, if the matrix is in reduced row echelon form with pivots of the value `one`.
template <class T>
std::optional<std::vector<std::size_t>> pivots_of_form(const Matrix<T>& form, const T& one) {
  std::vector<std::size_t> pivots;
  for (std::size_t i = 0; i < form.rows(); ++i) {
    std::size_t j = 0;
    while (j < form.cols() && form(i, j) == 0) {
      ++j;
    }
    if (j == form.cols()) {
      continue;
    }
    if (pivots.size() != i || (i > 0 && j <= pivots.back()) || form(i, j) != one) {
      return std::nullopt;
    }
    pivots.push_back(j);
  }
  for (std::size_t i = 0; i < pivots.size(); ++i) {
    for (std::size_t k = i + 1; k < pivots.size(); ++k) {
      if (form(i, pivots[k]) != 0) {
        return std::nullopt;
      }
    }
  }
  return pivots;
}

/// Whether each column ends in `one`, lower down than the column before it, and that entry is alone
/// in its row. Such columns are independent, and a space has only one such basis.
template <class T>
bool is_normal_basis(const Matrix<T>& basis, const T& one) {
  // Going up, the columns from `ended` on have had their last entry.
  std::size_t ended = basis.cols();
  for (std::size_t i = basis.rows(); ended > 0 && i-- > 0;) {
    const bool ends_next = basis(i, ended - 1) != 0;
    for (std::size_t j = 0; j < (ends_next ? basis.cols() : ended); ++j) {
      if (ends_next && j == ended - 1 ? basis(i, j) != one : basis(i, j) != 0) {
        return false;
      }
    }
    ended -= ends_next ? 1 : 0;
  }
  return ended == 0;
}

/// The rows of a lie in the span of the form's, and are of the same rank, so the spans are equal.
template <class T, class IsProduct>
bool is_form_of(const Matrix<T>& a, std::size_t rank, const Matrix<T>& form, const T& one,
                IsProduct is_product) {
  const auto pivots = pivots_of_form(form, one);
  if (form.rows() != a.rows() || form.cols() != a.cols() || !pivots || pivots->size() != rank) {
    return false;
  }
  Matrix<T> columns(a.rows(), rank);
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t k = 0; k < rank; ++k) {
      columns(i, k) = a(i, (*pivots)[k]);
    }
  }
  return rank == a.rows()
             ? is_product(columns, form, a)
             : is_product(columns, Matrix<T>(form.view().block(0, 0, rank, a.cols())), a);
}

template <class T, class IsProduct>
bool is_nullspace_of(const Matrix<T>& a, std::size_t rank, const Matrix<T>& basis, const T& one,
                     IsProduct is_product) {
  return basis.rows() == a.cols() && basis.cols() == a.cols() - rank &&
         is_normal_basis(basis, one) && is_product(a, basis, Matrix<T>(a.rows(), basis.cols()));
}

/// Whether a (b / denominator) = c, with that fraction in lowest terms.
auto product_check(const mpz_class& denominator) {
  return [&denominator](const IntegerMatrix& a, const IntegerMatrix& b, const IntegerMatrix& c) {
    return verify_solution(a, {b, denominator, detail::Trusted{}}, c);
  };
}

auto product_check(const WordModulus& modulus) {
  return [&modulus](const ResidueMatrix& a, const ResidueMatrix& b, const ResidueMatrix& c) {
    return is_product_modulo(modulus.p, a, b, c, std::random_device{}());
  };
}

auto product_check(const gf2n::FieldPolynomial& polynomial) {
  return [&polynomial](const BinaryEntries& a, const BinaryEntries& b, const BinaryEntries& c) {
    return is_binary_product(polynomial, a, b, c);
  };
}

constexpr std::uint64_t word_one = 1;

}  // namespace

bool verify_echelon_form(const RankInput& input, const RationalMatrix& form) {
  return is_form_of(input.matrix.numerators(), input.rank, form.numerators(), form.denominator(),
                    product_check(form.denominator()));
}

bool verify_echelon_form(const ModpRankInput& input, const ResidueMatrix& form) {
  return is_form_of(input.entries, input.rank, form, word_one, product_check(input));
}

bool verify_echelon_form(const BinaryRankInput& input, const BinaryEntries& form) {
  return is_form_of(input.entries, input.rank, form, word_one, product_check(input.polynomial));
}

bool verify_nullspace(const RankInput& input, const RationalMatrix& basis) {
  return is_nullspace_of(input.matrix.numerators(), input.rank, basis.numerators(),
                         basis.denominator(), product_check(basis.denominator()));
}

bool verify_nullspace(const ModpRankInput& input, const ResidueMatrix& basis) {
  return is_nullspace_of(input.entries, input.rank, basis, word_one, product_check(input));
}

bool verify_nullspace(const BinaryRankInput& input, const BinaryEntries& basis) {
  return is_nullspace_of(input.entries, input.rank, basis, word_one,
                         product_check(input.polynomial));
}

}  // namespace residua::bench
