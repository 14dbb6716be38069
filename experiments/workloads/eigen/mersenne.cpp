#include "experiments/workloads/eigen/mersenne.hpp"

#include <algorithm>
#include <random>

#include "residua/bench.hpp"

namespace residua::bench::mersenne {
namespace {

constexpr Residue prime = (Residue{1} << 61) - 1;

}  // namespace

Residue multiply_add(Residue a, Residue b, Residue c) {
  __extension__ using Wide = unsigned __int128;
  const Wide value = Wide{a} * b + c;
  const auto folded = static_cast<Residue>((value & prime) + (value >> 61));
  return folded >= prime ? folded - prime : folded;
}

Residue negated(Residue a) {
  return a == 0 ? 0 : prime - a;
}

Residue power(Residue base, std::uint64_t exponent) {
  Residue result = 1;
  for (; exponent != 0; exponent /= 2, base = multiply_add(base, base)) {
    result = exponent % 2 == 1 ? multiply_add(result, base) : result;
  }
  return result;
}

Residue residue(const mpz_class& value) {
  return mpz_fdiv_ui(value.get_mpz_t(), prime);
}

Rows residues(MatrixView<const mpz_class> a) {
  Rows rows(a.rows(), Vector(a.cols()));
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.cols(); ++j) {
      rows[i][j] = residue(a(i, j));
    }
  }
  return rows;
}

Vector random_residues(std::size_t count) {
  Random random(std::random_device{}());
  Vector result(count);
  std::generate(result.begin(), result.end(), [&] { return random.below(prime); });
  return result;
}

void add_multiple(Residue factor, const Vector& x, Vector& y, std::size_t first) {
  for (std::size_t i = first; i < x.size(); ++i) {
    y[i] = multiply_add(factor, x[i], y[i]);
  }
}

Vector times(const Vector& x, const Rows& a) {
  Vector product(x.size());
  for (std::size_t i = 0; i < x.size(); ++i) {
    add_multiple(x[i], a[i], product);
  }
  return product;
}

Residue value_at(const IntegerPolynomial& f, Residue x) {
  Residue value = 0;
  for (std::size_t k = f.coefficients().size(); k-- > 0;) {
    value = multiply_add(value, x, residue(f[k]));
  }
  return value;
}

Elimination eliminate(Rows rows) {
  Elimination result;
  for (std::size_t col = 0; result.rank < rows.size() && col < rows[0].size(); ++col) {
    const auto top = rows.begin() + result.rank;
    const auto pivot = std::find_if(top, rows.end(), [&](const Vector& r) { return r[col] != 0; });
    if (pivot == rows.end()) {
      result.determinant = 0;
      continue;
    }
    std::iter_swap(top, pivot);
    const Residue entry = (*top)[col];
    result.determinant = multiply_add(result.determinant, pivot == top ? entry : negated(entry));
    const Residue scale = negated(power(entry, prime - 2));
    for (auto row = top + 1; row != rows.end(); ++row) {
      add_multiple(multiply_add(scale, (*row)[col]), *top, *row, col);
    }
    ++result.rank;
  }
  return result;
}

}  // namespace residua::bench::mersenne
