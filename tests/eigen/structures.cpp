#include "tests/eigen/structures.hpp"

#include <algorithm>

namespace residua::test {
namespace {

mpz_class coefficient(const IntegerPolynomial& f, std::ptrdiff_t power) {
  return power >= 0 && power <= f.degree() ? f[power] : 0;
}

std::vector<IntegerPolynomial> block_polynomials(const std::vector<Primary>& structure) {
  std::vector<IntegerPolynomial> blocks;
  for (const Primary& primary : structure) {
    for (const std::size_t size : primary.block_sizes) {
      blocks.push_back({1});
      for (std::size_t k = 0; k < size; ++k) {
        blocks.back() = product(blocks.back(), primary.factor);
      }
    }
  }
  return blocks;
}

bool is_in_normal_form(const JordanChain& chain, std::size_t size, std::ptrdiff_t degree) {
  mpz_class common;
  for (const Eigenvector& v : chain) {
    for (const IntegerPolynomial& entry : v) {
      if (entry.degree() >= degree || (common == 0 && !entry.is_zero() && entry.leading() < 0)) {
        return false;
      }
      for (const mpz_class& value : entry.coefficients()) {
        common = gcd(common, value);
      }
    }
    if (v.size() != size || common == 0) {
      return false;
    }
  }
  return common == 1;
}

testing::AssertionResult is_chain(const RationalMatrix& a, const IntegerPolynomial& factor,
                                  const JordanChain& chain) {
  const std::ptrdiff_t degree = factor.degree();
  if (!is_in_normal_form(chain, a.rows(), degree)) {
    return testing::AssertionFailure() << "the chain is not in normal form";
  }
  Eigenvector previous(a.rows());
  for (const Eigenvector& v : chain) {
    for (std::size_t i = 0; i < a.rows(); ++i) {
      for (std::ptrdiff_t power = 0; power < degree; ++power) {
        mpz_class image;
        for (std::size_t j = 0; j < a.cols(); ++j) {
          image += a.numerators()(i, j) * coefficient(v[j], power);
        }
        // The leading coefficient of the factor, times x v + previous reduced modulo the factor.
        const mpz_class shifted =
            factor.leading() * (coefficient(v[i], power - 1) + coefficient(previous[i], power)) -
            factor[power] * coefficient(v[i], degree - 1);
        if (image * factor.leading() != shifted * a.denominator()) {
          return testing::AssertionFailure() << "(a - x) v is wrong in row " << i;
        }
      }
    }
    previous = v;
  }
  return testing::AssertionSuccess();
}

}  // namespace

IntegerPolynomial product(const IntegerPolynomial& f, const IntegerPolynomial& g) {
  std::vector<mpz_class> result(f.degree() + g.degree() + 1);
  for (std::ptrdiff_t i = 0; i <= f.degree(); ++i) {
    for (std::ptrdiff_t j = 0; j <= g.degree(); ++j) {
      result[i + j] += f[i] * g[j];
    }
  }
  return IntegerPolynomial(result);
}

IntegerPolynomial random_irreducible(RandomIntegers& random, std::size_t degree) {
  std::vector<mpz_class> coefficients(degree + 1, 1);
  std::generate_n(coefficients.begin(), degree, [&] { return mpz_class(2 * random.integer(8)); });
  coefficients[0] = 2 * coefficients[0] + 2;
  return IntegerPolynomial(coefficients);
}

std::vector<Primary> random_structure(RandomIntegers& random, std::size_t max_blocks,
                                      std::size_t max_block_size) {
  std::vector<IntegerPolynomial> unused = {{0, 1},      {-1, 1},       {3, 1},
                                           {-70, 1},    {1, 0, 1},     {-2, 0, 1},
                                           {-1, -1, 1}, {-2, 0, 0, 1}, {1, 1, 0, 1}};
  std::vector<Primary> structure(random.between(1, 4));
  for (Primary& primary : structure) {
    std::swap(unused[random.between(0, unused.size() - 1)], unused.back());
    primary.factor = unused.back();
    unused.pop_back();
    primary.block_sizes.resize(random.between(1, max_blocks));
    for (std::size_t& size : primary.block_sizes) {
      size = random.between(1, max_block_size);
    }
  }
  return structure;
}

IntegerPolynomial characteristic_of(const std::vector<Primary>& structure) {
  IntegerPolynomial result = {1};
  for (const IntegerPolynomial& block : block_polynomials(structure)) {
    result = product(result, block);
  }
  return result;
}

IntegerMatrix canonical_matrix(const std::vector<Primary>& structure) {
  const std::size_t size = characteristic_of(structure).degree();
  IntegerMatrix a(size, size);
  std::size_t first = 0;
  for (const IntegerPolynomial& block : block_polynomials(structure)) {
    const std::size_t degree = block.degree();
    for (std::size_t i = 0; i < degree; ++i) {
      a(first + i, first + degree - 1) = -block[i];
      if (i > 0) {
        a(first + i, first + i - 1) = 1;
      }
    }
    first += degree;
  }
  return a;
}

IntegerMatrix disguised(IntegerMatrix a, RandomIntegers& random, std::size_t steps) {
  const std::size_t size = a.rows();
  for (std::size_t step = 0; step < steps && size > 1; ++step) {
    const std::size_t target = random.between(0, size - 1);
    const std::size_t source = (target + random.between(1, size - 1)) % size;
    const mpz_class factor = random.integer(2);
    for (std::size_t j = 0; j < size; ++j) {
      a(target, j) += factor * a(source, j);
    }
    for (std::size_t i = 0; i < size; ++i) {
      a(i, source) -= factor * a(i, target);
    }
  }
  return a;
}

testing::AssertionResult is_eigenvector(const RationalMatrix& a, const IntegerPolynomial& factor,
                                        const Eigenvector& v) {
  return is_chain(a, factor, {v});
}

testing::AssertionResult is_independent_basis(const RationalMatrix& a, const Eigenspace& space) {
  GeneralizedEigenspace as_chains = {space.factor, {}};
  for (const Eigenvector& v : space.basis) {
    as_chains.chains.push_back({v});
  }
  return are_independent_chains(a, as_chains);
}

testing::AssertionResult are_independent_chains(const RationalMatrix& a,
                                                const GeneralizedEigenspace& space) {
  const std::size_t degree = space.factor.degree();
  IntegerMatrix coefficients(space.chains.size() * degree, a.rows());
  for (std::size_t k = 0; k < space.chains.size(); ++k) {
    if (auto result = is_chain(a, space.factor, space.chains[k]); !result) {
      return result;
    }
    for (std::size_t i = 0; i < a.rows(); ++i) {
      for (std::size_t power = 0; power < degree; ++power) {
        coefficients(k * degree + power, i) = coefficient(space.chains[k][0][i], power);
      }
    }
  }
  if (naive_rank(coefficients) != coefficients.rows()) {
    return testing::AssertionFailure() << "the vectors are dependent";
  }
  return testing::AssertionSuccess();
}

}  // namespace residua::test
