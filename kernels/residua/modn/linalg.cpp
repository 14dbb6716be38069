#include "residua/modn/linalg.hpp"

#include <algorithm>
#include <string_view>

#include "residua/core/detail/echelon.hpp"
#include "residua/core/detail/shapes.hpp"
#include "residua/linalg/detail/product.hpp"
#include "residua/modn/detail/limb_elimination.hpp"
#include "residua/modn/detail/messages.hpp"
#include "residua/multimod/bounds.hpp"
#include "residua/multimod/digits.hpp"

namespace residua::modn {
namespace {

using detail::eliminate;
using detail::Elimination;
using detail::LimbMatrix;
using detail::LimbView;
using detail::PivotColumns;
using residua::detail::shape;

/// A composite that passed the test for primes would show itself here, or else do no harm.
bool acted_as_field(const ResidueRing& ring, const Elimination& elimination) {
  return ring.is_field() && !elimination.met_zero_divisor();
}

NotInvertible not_invertible(const ResidueRing& ring, const Elimination& elimination,
                             std::string_view consequence) {
  const mpz_class value = elimination.determinant();
  const mpz_class factor = gcd(value, ring.modulus());
  return {"the matrix has no inverse modulo " + detail::abbreviated(ring.modulus()) +
              ": its determinant is " + value.get_str() + ", which has the factor " +
              factor.get_str() + " in common with the modulus" + std::string(consequence),
          value, factor};
}

/// A matrix after elimination, for the operations that need a field.
class FieldEchelon {
 public:
  FieldEchelon(const ResidueRing& ring, const IntegerMatrix& a, std::string_view operation,
               const Context& context) {
    ring.require_field(operation);
    work_ = detail::residues_of(a, ring.modulus(), context);
    elimination_ = eliminate(ring, work_.view(), a.cols(), PivotColumns::unspecified, context);
    if (!acted_as_field(ring, elimination_)) {
      throw detail::needs_prime(operation, ring.modulus());
    }
  }

  std::size_t rank() const { return elimination_.pivots.rank; }

  residua::detail::ColumnSplit split() const {
    return residua::detail::ColumnSplit::of(elimination_.pivots.cols, rank());
  }

  /// As core/detail/echelon.hpp asks for them.
  auto coefficients() {
    return [this](std::size_t i) {
      row_ = detail::integers_of(work_.view().block(i, rank(), 1, split().free.size()), {});
      return row_.data();
    };
  }

 private:
  LimbMatrix work_{0, 0, 1};
  Elimination elimination_;
  IntegerMatrix row_;
};

}  // namespace

IntegerMatrix multiply(const ResidueRing& ring, const IntegerMatrix& a, const IntegerMatrix& b,
                       const Context& context) {
  residua::detail::require_product(shape(a), shape(b));
  const mpz_class& modulus = ring.modulus();
  const std::size_t limbs = mpz_size(modulus.get_mpz_t());
  // Short entries would waste time and memory as residues of the full length.
  if (limbs > 1 && multimod::max_bits(a) + multimod::max_bits(b) <= multimod::bit_length(modulus)) {
    IntegerMatrix product = residua::detail::integer_product(a, b, context);
    for (mpz_class& entry : product) {
      mpz_mod(entry.get_mpz_t(), entry.get_mpz_t(), modulus.get_mpz_t());
    }
    return product;
  }
  LimbMatrix product(a.rows(), b.cols(), limbs);
  detail::LimbProduct(modulus, a.cols())
      .update(detail::residues_of(a, modulus, context).view(),
              detail::residues_of(b, modulus, context).view(), product.view(),
              detail::Update::assign, context);
  return detail::integers_of(product.view(), context);
}

IntegerMatrix inverse(const ResidueRing& ring, const IntegerMatrix& a, const Context& context) {
  residua::detail::require_square(shape(a), "the inverse");
  LimbMatrix work = detail::residues_of(a, ring.modulus(), context);
  const Elimination found = eliminate(ring, work.view(), a.cols(), PivotColumns::inverse, context);
  if (!found.is_invertible()) {
    if (acted_as_field(ring, found)) {
      throw SingularMatrix(a.rows(), found.pivots.rank);
    }
    throw not_invertible(ring, found, "");
  }
  restore_unknowns(ring, found, work.view());
  return detail::integers_of(work.view(), context);
}

IntegerMatrix solve(const ResidueRing& ring, const IntegerMatrix& a, const IntegerMatrix& b,
                    const Context& context) {
  constexpr std::string_view oblong = "solving a system whose matrix is not square";
  residua::detail::require_system(shape(a), shape(b));
  if (a.rows() != a.cols()) {
    ring.require_field(oblong);
  }
  const std::size_t limbs = mpz_size(ring.modulus().get_mpz_t());
  LimbMatrix work(a.rows(), a.cols() + b.cols(), limbs);
  const LimbView right = work.view().block(0, a.cols(), b.rows(), b.cols());
  detail::reduce_entries(a, ring.modulus(), work.view().block(0, 0, a.rows(), a.cols()), context);
  detail::reduce_entries(b, ring.modulus(), right, context);
  const Elimination found =
      eliminate(ring, work.view(), a.cols(), PivotColumns::unspecified, context);

  if (!acted_as_field(ring, found)) {
    if (a.rows() != a.cols()) {
      throw detail::needs_prime(oblong, ring.modulus());
    }
    if (!found.is_invertible()) {
      throw not_invertible(ring, found, "; modulo a composite, solving needs an invertible matrix");
    }
  }
  const std::size_t pivots = found.pivots.rank;
  for (std::size_t i = pivots; i < right.rows(); ++i) {
    const mp_limb_t* const rest = right.row(i).data();
    if (std::any_of(rest, rest + b.cols() * limbs, [](mp_limb_t limb) { return limb != 0; })) {
      throw NoSolution("the system is inconsistent: it has no solution");
    }
  }
  LimbMatrix x(a.cols(), b.cols(), limbs);
  detail::copy_residues(right.block(0, 0, pivots, b.cols()),
                        x.view().block(0, 0, pivots, b.cols()));
  restore_unknowns(ring, found, x.view());
  return detail::integers_of(x.view(), context);
}

mpz_class determinant(const ResidueRing& ring, const IntegerMatrix& a, const Context& context) {
  residua::detail::require_square(shape(a), "the determinant");
  LimbMatrix work = detail::residues_of(a, ring.modulus(), context);
  return eliminate(ring, work.view(), a.cols(), PivotColumns::unspecified, context).determinant();
}

std::size_t rank(const ResidueRing& ring, const IntegerMatrix& a, const Context& context) {
  return FieldEchelon(ring, a, "the rank", context).rank();
}

IntegerMatrix reduced_echelon_form(const ResidueRing& ring, const IntegerMatrix& a,
                                   const Context& context) {
  FieldEchelon echelon(ring, a, "the reduced echelon form", context);
  return residua::detail::assemble_echelon_form<mpz_class>(a.rows(), echelon.split(),
                                                           echelon.coefficients(), 1);
}

IntegerMatrix nullspace(const ResidueRing& ring, const IntegerMatrix& a, const Context& context) {
  FieldEchelon echelon(ring, a, "the nullspace", context);
  const auto negate = [&](mpz_class& entry) {
    if (entry != 0) {
      entry = ring.modulus() - entry;
    }
  };
  return residua::detail::assemble_nullspace<mpz_class>(echelon.split(), echelon.coefficients(), 1,
                                                        negate);
}

}  // namespace residua::modn
