#include "experiments/workloads/eigen/checks.hpp"

#include <NTL/ZZXFactoring.h>

#include <algorithm>
#include <cstdint>
#include <random>

#include "residua/bench.hpp"

namespace residua::bench {
namespace {

using Residue = std::uint64_t;
using Vector = std::vector<Residue>;
using Rows = std::vector<Vector>;

constexpr Residue prime = (Residue{1} << 61) - 1;

/// a b + c
Residue multiply_add(Residue a, Residue b, Residue c = 0) {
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

/// Not drawn from the experiment's seed, so that no input can depend on it.
Vector random_residues(std::size_t count) {
  Random random(std::random_device{}());
  Vector result(count);
  std::generate(result.begin(), result.end(), [&] { return random.below(prime); });
  return result;
}

/// y += factor x
void add_multiple(Residue factor, const Vector& x, Vector& y, std::size_t first = 0) {
  for (std::size_t i = first; i < x.size(); ++i) {
    y[i] = multiply_add(factor, x[i], y[i]);
  }
}

/// The row vector x times a square matrix.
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

struct Elimination {
  std::size_t rank = 0;
  Residue determinant = 1;
};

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

/// det(xI - a)
Residue characteristic_value(Rows a, Residue x) {
  for (std::size_t i = 0; i < a.size(); ++i) {
    std::transform(a[i].begin(), a[i].end(), a[i].begin(), negated);
    a[i][i] = multiply_add(1, x, a[i][i]);
  }
  return eliminate(std::move(a)).determinant;
}

/// The dimension of the kernel of f(a) modulo the prime, which is no less than over Q.
std::size_t nullity(const Rows& a, const IntegerPolynomial& f) {
  Rows value(a.size(), Vector(a.size()));
  for (std::size_t i = 0; i < a.size(); ++i) {
    value[i][i] = residue(f.leading());
    for (std::size_t k = f.degree(); k-- > 0;) {
      value[i] = times(value[i], a);
      value[i][i] = multiply_add(1, residue(f[k]), value[i][i]);
    }
  }
  return a.size() - eliminate(std::move(value)).rank;
}

bool is_primitive(const Eigenvector& v) {
  mpz_class common;
  for (const IntegerPolynomial& entry : v) {
    for (const mpz_class& coefficient : entry.coefficients()) {
      common = common == 1 ? common : gcd(common, coefficient);
    }
  }
  return common == 1;
}

/// Row k holds the coefficients of x^k. Empty if an entry's degree is not below `degree`.
Rows coefficient_rows(const Eigenvector& v, std::ptrdiff_t degree) {
  Rows rows(degree, Vector(v.size()));
  for (std::size_t i = 0; i < v.size(); ++i) {
    if (v[i].degree() >= degree) {
      return {};
    }
    for (std::ptrdiff_t k = 0; k <= v[i].degree(); ++k) {
      rows[k][i] = residue(v[i][k]);
    }
  }
  return rows;
}

/// Whether a v(x) = x v(x) - f(x) v_last for the monic f and the highest coefficient v_last.
bool is_eigenvector(const Rows& transposed, const IntegerPolynomial& f, const Rows& v) {
  const Residue x = random_residues(1)[0];
  Vector value(transposed.size());
  for (std::size_t k = 0; k < v.size(); ++k) {
    add_multiple(power(x, k), v[k], value);
  }
  Vector difference = times(value, transposed);
  add_multiple(negated(x), value, difference);
  add_multiple(value_at(f, x), v.back(), difference);
  return difference == Vector(difference.size());
}

/// Requires a primitive polynomial.
bool is_irreducible(const IntegerPolynomial& f) {
  NTL::ZZX copy;
  for (long power = f.degree(); power >= 0; --power) {
    NTL::SetCoeff(copy, power, NTL::conv<NTL::ZZ>(f[power].get_str().c_str()));
  }
  NTL::ZZ content;
  NTL::vec_pair_ZZX_long factors;
  NTL::factor(content, factors, copy);
  return factors.length() == 1 && factors[0].b == 1;
}

bool is_eigenspace(const Rows& transposed, const Eigenspace& space) {
  const IntegerPolynomial& f = space.factor;
  if (f.degree() < 1 || f.leading() != 1 || !is_irreducible(f) || space.basis.empty() ||
      space.basis.size() > space.algebraic_multiplicity) {
    return false;
  }
  Rows all;
  for (const Eigenvector& v : space.basis) {
    const Rows rows = coefficient_rows(v, f.degree());
    if (v.size() != transposed.size() || rows.empty() || !is_primitive(v) ||
        !is_eigenvector(transposed, f, rows)) {
      return false;
    }
    all.insert(all.end(), rows.begin(), rows.end());
  }
  if (space.algebraic_multiplicity == 1) {
    return true;
  }
  // The vectors at all roots of f span what their coefficients span.
  return eliminate(all).rank == all.size() && nullity(transposed, f) == all.size();
}

}  // namespace

bool verify_charpoly(const IntegerMatrix& a, const IntegerPolynomial& f) {
  const Residue x = random_residues(1)[0];
  return value_at(f, x) == characteristic_value(residues(a), x);
}

bool verify_horner(const HornerInput& input, const IntegerMatrix& sequence) {
  const std::size_t size = input.matrix.rows();
  if (sequence.rows() != input.f.coefficients().size() || sequence.cols() != size) {
    return false;
  }
  // One random combination of all steps: the sum of w_j (a u_(j-1) + f_(p-j) seed - u_j) is 0.
  const Rows u = residues(sequence);
  const Vector weights = random_residues(u.size());
  Vector earlier(size);
  Vector later(size);
  Residue seed_weight = 0;
  for (std::size_t j = 0; j < u.size(); ++j) {
    add_multiple(weights[j], u[j], later);
    add_multiple(j + 1 < u.size() ? weights[j + 1] : 0, u[j], earlier);
    seed_weight = multiply_add(weights[j], residue(input.f[u.size() - 1 - j]), seed_weight);
  }
  Vector expected = times(earlier, residues(input.matrix.view().transposed()));
  add_multiple(seed_weight, residues({input.seed.data(), 1, size, size})[0], expected);
  return expected == later;
}

bool verify_eigenspaces(const IntegerMatrix& a, const std::vector<Eigenspace>& spaces) {
  const Rows transposed = residues(a.view().transposed());
  const Residue x = random_residues(1)[0];
  Residue product = 1;
  Vector values;
  for (const Eigenspace& space : spaces) {
    const Residue value = value_at(space.factor, x);
    if (std::count(values.begin(), values.end(), value) != 0 || !is_eigenspace(transposed, space)) {
      return false;
    }
    values.push_back(value);
    product = multiply_add(product, power(value, space.algebraic_multiplicity));
  }
  return product == characteristic_value(transposed, x);
}

}  // namespace residua::bench
