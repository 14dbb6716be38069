#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <optional>

#include "residua/core/context.hpp"
#include "residua/core/rational_matrix.hpp"
#include "residua/linalg/detail/profile.hpp"
#include "residua/multimod/recover.hpp"

/// Each operation on integer matrices has two methods with the same answer. Shapes must fit.
namespace residua::detail {

using multimod::Fraction;

/// The part of the reduced row echelon form that a caller wants.
struct Relations {
  /// The first independent columns, in rising order.
  Indices pivot_cols;
  /// A column for each other column from `first_wanted` on: its coefficients in the pivot columns.
  Fraction coefficients;
};

struct Method {
  /// Throws SingularMatrix.
  Fraction (*inverse)(const IntegerMatrix& a, const Context& context);
  mpz_class (*determinant)(const IntegerMatrix& a, const Context& context);
  Relations (*relations)(const IntegerMatrix& a, std::size_t first_wanted, const Context& context);
  /// Requires at least as many rows as columns.
  Fraction (*pseudoinverse)(const IntegerMatrix& a, const Context& context);
};

/// Whether two lifted solves take the place of most primes, for an answer of several columns. See
/// multimod/rank_one.hpp. Where they cannot, the primes go on.
enum class Hybrid { never, if_faster, always };

/// Elimination modulo many primes, then Chinese remaindering; and lifting where that is faster.
namespace multimodular {
Fraction inverse(const IntegerMatrix& a, const Context& context, Hybrid hybrid = Hybrid::if_faster);
mpz_class determinant(const IntegerMatrix& a, const Context& context);
Relations relations(const IntegerMatrix& a, std::size_t first_wanted, const Context& context,
                    Hybrid hybrid = Hybrid::if_faster);
Fraction pseudoinverse(const IntegerMatrix& a, const Context& context,
                       Hybrid hybrid = Hybrid::if_faster);

template <Hybrid Choice>
inline constexpr Method method_with = {
    [](const IntegerMatrix& a, const Context& context) { return inverse(a, context, Choice); },
    determinant,
    [](const IntegerMatrix& a, std::size_t first_wanted, const Context& context) {
      return relations(a, first_wanted, context, Choice);
    },
    [](const IntegerMatrix& a, const Context& context) {
      return pseudoinverse(a, context, Choice);
    }};
inline constexpr Method method = method_with<Hybrid::if_faster>;
}  // namespace multimodular

/// Bareiss's elimination on the integers themselves.
namespace fraction_free {
Fraction inverse(const IntegerMatrix& a, const Context& context);
mpz_class determinant(const IntegerMatrix& a, const Context& context);
Relations relations(const IntegerMatrix& a, std::size_t first_wanted, const Context& context);
Fraction pseudoinverse(const IntegerMatrix& a, const Context& context);
inline constexpr Method method = {inverse, determinant, relations, pseudoinverse};
}  // namespace fraction_free

/// The method that is likely to be faster for an answer of about `answer_entries` entries.
const Method& choose_method(const IntegerMatrix& a, std::size_t answer_entries);

/// The operations of linalg.hpp on integers. They try the methods for small, sparse and triangular
/// matrices before choose_method, and throw as their public counterparts do.
Fraction integer_inverse(const IntegerMatrix& a, const Context& context);
Fraction integer_solve(const IntegerMatrix& a, const IntegerMatrix& b, const Context& context);
mpz_class integer_determinant(const IntegerMatrix& a, const Context& context);
std::size_t integer_rank(const IntegerMatrix& a, const Context& context);
/// With all other columns wanted.
Relations integer_relations(const IntegerMatrix& a, const Context& context);

/// residua::inverse and residua::pseudoinverse by a given method. The first requires a square
/// matrix.
RationalMatrix inverse_by(const Method& method, const RationalMatrix& a, const Context& context);
RationalMatrix pseudoinverse_by(const Method& method, const RationalMatrix& a,
                                const Context& context);

}  // namespace residua::detail
