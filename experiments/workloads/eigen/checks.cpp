#include "experiments/workloads/eigen/checks.hpp"

#include <NTL/ZZXFactoring.h>

#include <algorithm>
#include <functional>
#include <span>

#include "experiments/workloads/eigen/mersenne.hpp"

namespace residua::bench::mersenne {
namespace {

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

/// Whether a v(x) = x v(x) - f(x) v_last + previous(x) at a random x, for each vector v, its
/// highest coefficient v_last and the monic f. Adds the coefficients of the first vector to
/// `firsts`.
bool is_chain(const Rows& transposed, const IntegerPolynomial& f,
              std::span<const Eigenvector> chain, Rows& firsts) {
  const Residue x = random_residues(1)[0];
  Vector previous(transposed.size());
  for (const Eigenvector& v : chain) {
    const Rows rows = coefficient_rows(v, f.degree());
    if (v.size() != transposed.size() || rows.empty()) {
      return false;
    }
    Vector value(transposed.size());
    for (std::size_t k = 0; k < rows.size(); ++k) {
      add_multiple(power(x, k), rows[k], value);
    }
    Vector image = times(value, transposed);
    add_multiple(negated(x), value, image);
    add_multiple(value_at(f, x), rows.back(), image);
    if (image != previous) {
      return false;
    }
    previous = std::move(value);
    if (&v == chain.data()) {
      firsts.insert(firsts.end(), rows.begin(), rows.end());
    }
  }
  return !chain.empty();
}

bool is_monic_irreducible(const IntegerPolynomial& f) {
  if (f.degree() < 1 || f.leading() != 1) {
    return false;
  }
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
  if (!is_monic_irreducible(f) || space.basis.empty() ||
      space.basis.size() > space.algebraic_multiplicity) {
    return false;
  }
  Rows all;
  for (const Eigenvector& v : space.basis) {
    if (!is_primitive(v) || !is_chain(transposed, f, {&v, 1}, all)) {
      return false;
    }
  }
  if (space.algebraic_multiplicity == 1) {
    return true;
  }
  // The vectors at all roots of f span what their coefficients span.
  return eliminate(all).rank == all.size() && nullity(transposed, f) == all.size();
}

bool has_independent_chains(const Rows& transposed, const GeneralizedEigenspace& space) {
  Rows firsts;
  const auto holds = [&](const JordanChain& chain) {
    return is_chain(transposed, space.factor, chain, firsts);
  };
  return is_monic_irreducible(space.factor) && !space.chains.empty() &&
         std::ranges::is_sorted(space.chains, std::greater{}, &JordanChain::size) &&
         std::ranges::all_of(space.chains, holds) && eliminate(firsts).rank == firsts.size();
}

}  // namespace
}  // namespace residua::bench::mersenne

namespace residua::bench {

bool verify_charpoly(const IntegerMatrix& a, const IntegerPolynomial& f) {
  using namespace mersenne;
  const Residue x = random_residues(1)[0];
  return value_at(f, x) == characteristic_value(residues(a), x);
}

bool verify_minpoly(const IntegerMatrix& a, const IntegerPolynomial& f) {
  using namespace mersenne;
  if (f.is_zero() || f.leading() != 1) {
    return false;
  }
  const Rows rows = residues(a);
  Rows powers;
  Vector x = random_residues(a.rows());
  Vector sum(a.rows());
  for (const mpz_class& coefficient : f.coefficients()) {
    add_multiple(residue(coefficient), x, sum);
    powers.push_back(x);
    x = times(x, rows);
  }
  return sum == Vector(a.rows()) && eliminate(powers).rank == powers.size() - 1;
}

bool verify_horner(const HornerInput& input, const IntegerMatrix& sequence) {
  using namespace mersenne;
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
  using namespace mersenne;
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

bool verify_jordan_chains(const IntegerMatrix& a,
                          const std::vector<GeneralizedEigenspace>& spaces) {
  using namespace mersenne;
  const Rows transposed = residues(a.view().transposed());
  std::size_t dimension = 0;
  for (const GeneralizedEigenspace& space : spaces) {
    if (std::ranges::count(spaces, space.factor, &GeneralizedEigenspace::factor) != 1 ||
        !has_independent_chains(transposed, space)) {
      return false;
    }
    for (const JordanChain& chain : space.chains) {
      dimension += chain.size() * space.factor.degree();
    }
  }
  return dimension == a.rows();
}

}  // namespace residua::bench
