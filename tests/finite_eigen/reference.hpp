#pragma once

#include <cstddef>
#include <cstdint>
#include <random>
#include <vector>

#include "residua/core/matrix.hpp"

/// Schoolbook arithmetic in a finite field, and matrices whose polynomials are known.
namespace residua::test {

using Wide = __uint128_t;
using WideMatrix = Matrix<Wide>;
/// From the constant term up.
using Terms = std::vector<Wide>;

/// The integers modulo a prime below 2^127, or the polynomials over GF(2) modulo one of a degree up
/// to 64.
struct SlowField {
  Wide modulus;
  bool is_binary = false;

  Wide order() const;
  Wide add(Wide a, Wide b) const;
  Wide negate(Wide a) const;
  Wide multiply(Wide a, Wide b) const;
  Terms multiply(const Terms& f, const Terms& g) const;
  Wide random_element(std::mt19937_64& random) const;
};

struct Example {
  WideMatrix a;
  Terms characteristic;
  Terms minimal;
};

/// The characteristic polynomial by Leibniz's formula, and the minimal one as the first relation
/// among the powers of a. For small matrices only.
Example by_definition(const SlowField& field, const WideMatrix& a);

/// A companion matrix for each degree, on the diagonal. The degrees must not fall, and each
/// polynomial is the one before times a random monic one, or times a power of x.
Example companions(const SlowField& field, const std::vector<std::size_t>& degrees,
                   bool is_nilpotent, std::mt19937_64& random);

/// Replaces a by a similar matrix, through so many row operations and their inverses.
void conjugate(const SlowField& field, WideMatrix& a, std::size_t steps, std::mt19937_64& random);

}  // namespace residua::test
