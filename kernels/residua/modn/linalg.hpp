#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <string>
#include <utility>

#include "residua/core/context.hpp"
#include "residua/core/error.hpp"
#include "residua/core/rational_matrix.hpp"
#include "residua/modn/ring.hpp"

/// Linear algebra modulo a prime or a composite n of any size. Entries may be any integers, and
/// those of an answer lie from 0 to n - 1. Each function throws InvalidInput if the shapes do not
/// fit.
namespace residua::modn {

/// A square matrix has no inverse modulo a composite, since its determinant is no unit. A system
/// with that matrix may have solutions all the same.
class NotInvertible : public NoSolution {
 public:
  /// Not public: the library throws this.
  NotInvertible(const std::string& message, mpz_class determinant, mpz_class common_factor)
      : NoSolution(message),
        determinant_(std::move(determinant)),
        common_factor_(std::move(common_factor)) {}

  /// From 0 to n - 1.
  const mpz_class& determinant() const { return determinant_; }

  /// The GCD of the determinant and n, which is more than 1.
  const mpz_class& common_factor() const { return common_factor_; }

 private:
  mpz_class determinant_;
  mpz_class common_factor_;
};

/// a b
IntegerMatrix multiply(const ResidueRing& ring, const IntegerMatrix& a, const IntegerMatrix& b,
                       const Context& context = {});

/// 1/a. Requires a square matrix. If there is no inverse, throws SingularMatrix modulo a prime and
/// NotInvertible modulo a composite.
IntegerMatrix inverse(const ResidueRing& ring, const IntegerMatrix& a, const Context& context = {});

/// An x with a x = b. Modulo a prime, a may have any shape. Where there are several x, it is the
/// one that is 0 outside the first independent columns of a, and where there is none it throws
/// NoSolution. Modulo a composite, it throws InvalidInput unless a is square, and NotInvertible
/// unless a has an inverse.
IntegerMatrix solve(const ResidueRing& ring, const IntegerMatrix& a, const IntegerMatrix& b,
                    const Context& context = {});

/// Requires a square matrix. The determinant of the empty matrix is 1.
mpz_class determinant(const ResidueRing& ring, const IntegerMatrix& a, const Context& context = {});

/// The number of independent rows. Throws InvalidInput modulo a composite.
std::size_t rank(const ResidueRing& ring, const IntegerMatrix& a, const Context& context = {});

/// The reduced row echelon form, with its zero rows. Throws InvalidInput modulo a composite.
IntegerMatrix reduced_echelon_form(const ResidueRing& ring, const IntegerMatrix& a,
                                   const Context& context = {});

/// A basis of the x with a x = 0, as columns: one for each free unknown, in order, with 1 there and
/// 0 at the other free unknowns. Throws InvalidInput modulo a composite.
IntegerMatrix nullspace(const ResidueRing& ring, const IntegerMatrix& a,
                        const Context& context = {});

}  // namespace residua::modn
