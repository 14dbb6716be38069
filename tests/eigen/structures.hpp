#pragma once

#include <gtest/gtest.h>

#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include "residua/eigen/eigen.hpp"
#include "tests/support/integers.hpp"

/// Matrices whose eigenspaces are known, and checks by the definitions.
namespace residua::test {

/// The Jordan blocks of one irreducible monic factor.
struct Primary {
  IntegerPolynomial factor;
  std::vector<std::size_t> block_sizes;
};

IntegerPolynomial product(const IntegerPolynomial& f, const IntegerPolynomial& g);

/// Monic, and irreducible by Eisenstein's criterion.
IntegerPolynomial random_irreducible(RandomIntegers& random, std::size_t degree);

/// Up to four different factors of degree 1 to 3, each with up to `max_blocks` blocks of up to
/// `max_block_size`.
std::vector<Primary> random_structure(RandomIntegers& random, std::size_t max_blocks,
                                      std::size_t max_block_size);

/// The direct sum of the companion matrices of factor^size for all blocks.
IntegerMatrix canonical_matrix(const std::vector<Primary>& structure);

IntegerPolynomial characteristic_of(const std::vector<Primary>& structure);

/// u a u^-1 for a random unimodular u that is a product of `steps` elementary matrices.
IntegerMatrix disguised(IntegerMatrix a, RandomIntegers& random, std::size_t steps);

/// Whether a v = x v modulo the factor, and v is in the promised normal form.
testing::AssertionResult is_eigenvector(const RationalMatrix& a, const IntegerPolynomial& factor,
                                        const Eigenvector& v);

/// Whether the basis is made of such vectors, and they are independent.
testing::AssertionResult is_independent_basis(const RationalMatrix& a, const Eigenspace& space);

/// Whether a - x maps each vector to the one before it, each chain is in the promised normal form,
/// and the eigenvectors are independent.
testing::AssertionResult are_independent_chains(const RationalMatrix& a,
                                                const GeneralizedEigenspace& space);

/// Keeps what an algorithm reports.
struct Recorder : Observer {
  void phase(std::string_view name, double seconds) override {
    phases[std::string(name)] += seconds;
  }
  void counter(std::string_view name, double value) override {
    counters[std::string(name)] = value;
  }
  void round(std::span<const double> seconds) override { round_sizes.push_back(seconds.size()); }

  std::map<std::string, double> phases;
  std::map<std::string, double> counters;
  std::vector<std::size_t> round_sizes;
};

}  // namespace residua::test
