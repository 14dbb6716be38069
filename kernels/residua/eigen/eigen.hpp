#pragma once

#include <cstddef>
#include <vector>

#include "residua/core/context.hpp"
#include "residua/core/polynomial.hpp"
#include "residua/core/rational_matrix.hpp"

/// Exact eigenvalues and eigenvectors of rational matrices. Every answer is proven.
namespace residua {

/// det(xI - a), which is monic, and 1 for the empty matrix. Throws InvalidInput unless a is square.
RationalPolynomial characteristic_polynomial(const RationalMatrix& a, const Context& context = {});

/// The monic polynomial m of least degree with m(a) = 0, which is 1 for the empty matrix. Throws
/// InvalidInput unless a is square.
RationalPolynomial minimal_polynomial(const RationalMatrix& a, const Context& context = {});

/// A vector whose entries are polynomials in an eigenvalue.
using Eigenvector = std::vector<IntegerPolynomial>;

/// What the roots of one irreducible factor of the characteristic polynomial have in common.
struct Eigenspace {
  /// Irreducible, primitive over Z, and with a positive leading coefficient.
  IntegerPolynomial factor;

  /// The power of the factor in the characteristic polynomial.
  std::size_t algebraic_multiplicity = 0;

  /// With any root of the factor put in, these are a basis of that root's eigenspace. Entries have
  /// a lower degree than the factor. The coefficients of one vector have no common divisor, and
  /// its first entry that is not zero has a positive leading coefficient.
  std::vector<Eigenvector> basis;

  std::size_t geometric_multiplicity() const { return basis.size(); }

  bool operator==(const Eigenspace&) const = default;
};

/// One eigenspace for each irreducible factor, ordered by degree, then by rising root for linear
/// factors and by the coefficients from the highest down for others. Throws InvalidInput unless a
/// is square.
std::vector<Eigenspace> eigenspaces(const RationalMatrix& a, const Context& context = {});

/// An eigenvector, and then vectors that a - x maps each to the one before it, where x is the
/// eigenvalue. Its length is the size of a Jordan block.
using JordanChain = std::vector<Eigenvector>;

/// The Jordan blocks that each root of one irreducible factor of the characteristic polynomial has.
struct GeneralizedEigenspace {
  /// As in Eigenspace.
  IntegerPolynomial factor;

  /// The longest first. With any root of the factor put in, their vectors are a basis of that
  /// root's generalised eigenspace. Entries have a lower degree than the factor. A chain is scaled
  /// only as a whole: its coefficients have no common divisor, and its eigenvector's first entry
  /// that is not zero has a positive leading coefficient.
  std::vector<JordanChain> chains;

  bool operator==(const GeneralizedEigenspace&) const = default;
};

/// The chains of each irreducible factor, in the order of `eigenspaces`. Throws InvalidInput unless
/// a is square.
std::vector<GeneralizedEigenspace> jordan_chains(const RationalMatrix& a,
                                                 const Context& context = {});

}  // namespace residua
