#pragma once

#include <cstddef>
#include <optional>
#include <span>

#include "residua/core/context.hpp"
#include "residua/core/rational_matrix.hpp"
#include "residua/linalg/detail/methods.hpp"
#include "residua/multimod/rank_one.hpp"

namespace residua::detail {

/// The matrix left * Y, where core * Y = right. The first rows of `core` form a nonsingular square.
/// A factor that is missing is the identity.
struct Quotient {
  std::optional<MatrixView<const mpz_class>> left;
  MatrixView<const mpz_class> core;
  std::optional<MatrixView<const mpz_class>> right;
};

/// The border of the quotient, from one solve with `core` and one with its transpose. Nothing if
/// there is no Y, or if the denominator is too short to be of use.
std::optional<multimod::Border> solve_border(const Quotient& x, double equation_bits,
                                             const Context& context);

/// That of the pseudoinverse of `a`, whose first columns C are independent, given C'a and as many
/// independent rows. Nothing also if the rank is higher.
std::optional<multimod::Border> pseudoinverse_border(const IntegerMatrix& a,
                                                     const IntegerMatrix& gram,
                                                     std::span<const std::size_t> independent_rows,
                                                     const Context& context);

/// Border::equation_bits for `unknowns` unknowns and coefficients of at most `entry_bits` bits.
double equation_bits(std::size_t entry_bits, std::size_t unknowns);

/// Whether to try the border, for a core of this order and an answer of `cols` columns whose
/// entries have up to `bound_bits`.
bool tries_border(Hybrid hybrid, std::size_t order, std::size_t cols, double bound_bits);

}  // namespace residua::detail
