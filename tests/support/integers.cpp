#include "tests/support/integers.hpp"

#include <utility>
#include <vector>

namespace residua {

std::ostream& operator<<(std::ostream& out, const IntegerMatrix& matrix) {
  out << '[';
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    for (std::size_t j = 0; j < matrix.cols(); ++j) {
      out << (j > 0 ? " " : i > 0 ? "; " : "") << matrix(i, j);
    }
  }
  return out << ']';
}

std::ostream& operator<<(std::ostream& out, const RationalMatrix& matrix) {
  return out << matrix.numerators() << " / " << matrix.denominator();
}

}  // namespace residua

namespace residua::test {
namespace {

template <class T>
void swap_rows(Matrix<T>& a, std::size_t first, std::size_t second) {
  for (std::size_t j = 0; j < a.cols(); ++j) {
    a(first, j).swap(a(second, j));
  }
}

/// The reduced row echelon form of [a b], with pivots taken from a alone.
struct Echelon {
  Matrix<mpq_class> entries;
  std::vector<std::size_t> pivots;
  mpq_class pivot_product = 1;

  Echelon(const RationalMatrix& a, const RationalMatrix& b)
      : entries(a.rows(), a.cols() + b.cols()) {
    for (std::size_t i = 0; i < entries.rows(); ++i) {
      for (std::size_t j = 0; j < entries.cols(); ++j) {
        entries(i, j) = j < a.cols() ? a.entry(i, j) : b.entry(i, j - a.cols());
      }
    }
    for (std::size_t col = 0; col < a.cols(); ++col) {
      for (std::size_t row = pivots.size(); row < a.rows(); ++row) {
        if (entries(row, col) != 0) {
          pivot_on(row, col);
          break;
        }
      }
    }
  }

  void pivot_on(std::size_t row, std::size_t col) {
    const std::size_t top = pivots.size();
    swap_rows(entries, top, row);
    const mpq_class pivot = entries(top, col);
    pivot_product *= row == top ? pivot : -pivot;
    pivots.push_back(col);
    for (std::size_t j = col; j < entries.cols(); ++j) {
      entries(top, j) /= pivot;
    }
    for (std::size_t i = 0; i < entries.rows(); ++i) {
      const mpq_class factor = entries(i, col);
      for (std::size_t j = col; i != top && j < entries.cols(); ++j) {
        entries(i, j) -= factor * entries(top, j);
      }
    }
  }
};

bool is_symmetric(const RationalMatrix& a) {
  return a.numerators() == transposed(a.numerators());
}

}  // namespace

std::size_t RandomIntegers::between(std::size_t low, std::size_t high) {
  return low + engine_() % (high - low + 1);
}

mpz_class RandomIntegers::integer(std::size_t bits) {
  mpz_class value;
  std::size_t drawn = 0;
  for (; drawn < bits; drawn += 32) {
    value = (value << 32) + static_cast<unsigned>(engine_());
  }
  value >>= drawn - bits;
  return engine_() % 2 == 0 ? value : -value;
}

IntegerMatrix RandomIntegers::matrix(std::size_t rows, std::size_t cols, std::size_t bits) {
  IntegerMatrix result(rows, cols);
  for (mpz_class& entry : result) {
    entry = integer(bits);
  }
  return result;
}

IntegerMatrix RandomIntegers::matrix_of_rank(std::size_t rows, std::size_t cols, std::size_t rank,
                                             std::size_t bits) {
  while (true) {
    const IntegerMatrix left = matrix(rows, rank, bits);
    IntegerMatrix result = naive_product(left, matrix(rank, cols, bits));
    if (naive_rank(result) == rank) {
      return result;
    }
  }
}

IntegerMatrix RandomIntegers::unimodular(std::size_t size, std::size_t bits) {
  IntegerMatrix lower = IntegerMatrix::identity(size);
  IntegerMatrix upper = lower;
  for (std::size_t i = 0; i < size; ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      lower(i, j) = integer(bits);
      upper(j, i) = integer(bits);
    }
    swap_rows(lower, i, between(0, i));
  }
  return naive_product(lower, upper);
}

IntegerMatrix transposed(const IntegerMatrix& a) {
  return IntegerMatrix(a.view().transposed());
}

IntegerMatrix naive_product(const IntegerMatrix& a, const IntegerMatrix& b) {
  IntegerMatrix result(a.rows(), b.cols());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < b.cols(); ++j) {
      for (std::size_t k = 0; k < a.cols(); ++k) {
        result(i, j) += a(i, k) * b(k, j);
      }
    }
  }
  return result;
}

RationalMatrix naive_product(const RationalMatrix& a, const RationalMatrix& b) {
  return {naive_product(a.numerators(), b.numerators()), a.denominator() * b.denominator()};
}

std::size_t naive_rank(const RationalMatrix& a) {
  return Echelon(a, {}).pivots.size();
}

mpq_class naive_determinant(const RationalMatrix& a) {
  const Echelon echelon(a, {});
  return echelon.pivots.size() == a.rows() ? echelon.pivot_product : 0;
}

std::optional<RationalMatrix> naive_solve(const RationalMatrix& a, const RationalMatrix& b) {
  const Echelon echelon(a, b);
  Matrix<mpq_class> x(a.cols(), b.cols());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < b.cols(); ++j) {
      const mpq_class& value = echelon.entries(i, a.cols() + j);
      if (i < echelon.pivots.size()) {
        x(echelon.pivots[i], j) = value;
      } else if (value != 0) {
        return std::nullopt;
      }
    }
  }
  return RationalMatrix::from_entries(x);
}

std::optional<RationalMatrix> naive_inverse(const RationalMatrix& a) {
  return naive_solve(a, IntegerMatrix::identity(a.rows()));
}

bool is_pseudoinverse(const RationalMatrix& a, const RationalMatrix& x) {
  if (x.rows() != a.cols() || x.cols() != a.rows()) {
    return false;
  }
  const RationalMatrix ax = naive_product(a, x);
  const RationalMatrix xa = naive_product(x, a);
  return naive_product(ax, a) == a && naive_product(xa, x) == x && is_symmetric(ax) &&
         is_symmetric(xa);
}

}  // namespace residua::test
