#include "tests/gf2n/reference.hpp"

#include <utility>
#include <vector>

namespace residua::test {
namespace {

void swap_rows(Elements& a, std::size_t first, std::size_t second) {
  for (std::size_t j = 0; j < a.cols(); ++j) {
    std::swap(a(first, j), a(second, j));
  }
}

/// Row `target` gains `factor` times row `source`, which may be the same.
void add_row(const NaiveField& field, Elements& a, std::size_t target, std::uint64_t factor,
             std::size_t source) {
  for (std::size_t j = 0; j < a.cols(); ++j) {
    a(target, j) ^= field.multiply(a(source, j), factor);
  }
}

}  // namespace

std::uint64_t NaiveField::multiply(std::uint64_t a, std::uint64_t b) const {
  std::uint64_t sum = 0;
  for (; b != 0; b >>= 1) {
    sum ^= a * (b & 1);
    a = (a << 1 & largest()) ^ polynomial.lower_terms * (a >> (polynomial.degree - 1));
  }
  return sum;
}

std::uint64_t NaiveField::power(std::uint64_t base, std::uint64_t exponent) const {
  if (exponent == 0) {
    return 1;
  }
  return multiply(power(multiply(base, base), exponent / 2), exponent % 2 == 0 ? 1 : base);
}

Elements NaiveField::product(const Elements& a, const Elements& b) const {
  Elements result(a.rows(), b.cols());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < b.cols(); ++j) {
      for (std::size_t k = 0; k < a.cols(); ++k) {
        result(i, j) ^= multiply(a(i, k), b(k, j));
      }
    }
  }
  return result;
}

NaiveSolution::NaiveSolution(const NaiveField& field, const Elements& a, const Elements& b)
    : x(Elements(a.cols(), b.cols())) {
  Elements work(a.rows(), a.cols() + b.cols());
  for (std::size_t i = 0; i < work.rows(); ++i) {
    for (std::size_t j = 0; j < work.cols(); ++j) {
      work(i, j) = j < a.cols() ? a(i, j) : b(i, j - a.cols());
    }
  }
  std::vector<std::size_t> pivots;
  for (std::size_t col = 0; col < a.cols(); ++col) {
    std::size_t row = rank;
    while (row < a.rows() && work(row, col) == 0) {
      ++row;
    }
    if (row == a.rows()) {
      continue;
    }
    swap_rows(work, rank, row);
    pivot_product = field.multiply(pivot_product, work(rank, col));
    add_row(field, work, rank, field.power(work(rank, col), field.largest() - 1) ^ 1, rank);
    for (std::size_t i = 0; i < a.rows(); ++i) {
      add_row(field, work, i, i == rank ? 0 : work(i, col), rank);
    }
    pivots.push_back(col);
    ++rank;
  }
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < b.cols(); ++j) {
      if (i < rank) {
        (*x)(pivots[i], j) = work(i, a.cols() + j);
      } else if (work(i, a.cols() + j) != 0) {
        x.reset();
        return;
      }
    }
  }
}

RandomElements::RandomElements(std::uint64_t seed, int bits) : engine_(seed), field_{{bits, 0}} {
  do {
    field_.polynomial.lower_terms = engine_() & field_.largest();
  } while (!gf2n::is_irreducible(field_.polynomial));
}

std::size_t RandomElements::between(std::size_t low, std::size_t high) {
  return low + engine_() % (high - low + 1);
}

std::uint64_t RandomElements::element() {
  const std::uint64_t kind = engine_() % 32;
  return (kind < 3 ? kind - 1 : engine_()) & field_.largest();
}

Elements RandomElements::matrix(std::size_t rows, std::size_t cols) {
  Elements result(rows, cols);
  for (std::uint64_t& entry : result) {
    entry = element();
  }
  return result;
}

Elements RandomElements::awkward_matrix(std::size_t rows, std::size_t cols) {
  const std::size_t kind = between(0, 2);
  Elements result = matrix(rows, cols);
  for (std::uint64_t& entry : result) {
    entry = kind == 0 && between(0, 7) != 0 ? 0 : entry;
  }
  for (std::size_t i = 1; kind == 1 && i < rows; ++i) {
    if (between(0, 1) == 0) {
      add_row(field_, result, i, 1, i);
      add_row(field_, result, i, element(), between(0, i - 1));
    }
  }
  return result;
}

Elements RandomElements::nonsingular(std::size_t size) {
  Elements result = matrix(size, size);
  for (std::size_t i = 0; i < size; ++i) {
    std::fill_n(&result(i, 0), i, 0);
    result(i, i) = std::max<std::uint64_t>(result(i, i), 1);
  }
  const bool mixed = between(0, 3) != 0;
  for (std::size_t i = 1; i < size; ++i) {
    add_row(field_, result, i, mixed ? element() : 0, i - 1);
    swap_rows(result, i, between(0, i));
  }
  return result;
}

}  // namespace residua::test
