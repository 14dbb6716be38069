#pragma once

#include <cstddef>
#include <functional>
#include <optional>

#include "residua/linalg/detail/methods.hpp"

namespace residua::detail {

/// The coefficients of some columns in the pivot columns, taken in the order of the profile. They
/// must hold in every row of the matrix, and the result is nothing if they are not found.
using ColumnSolver = std::function<std::optional<Fraction>(const Indices& cols)>;

/// The relations, if the profile proves to be the true one.
std::optional<Relations> try_profile(const IntegerMatrix& a, const Profile& profile,
                                     std::size_t first_wanted, const ColumnSolver& solve,
                                     const Context& context);

}  // namespace residua::detail
