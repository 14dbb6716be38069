#pragma once

#include <cstddef>

#include "residua/core/context.hpp"
#include "residua/core/polynomial.hpp"
#include "residua/eigen/finite/algebra.hpp"

namespace residua::detail::finite {

enum class Wanted { characteristic, minimal };

/// The name of the operation in a message.
constexpr const char* name_of(Wanted wanted) {
  return wanted == Wanted::minimal ? "the minimal polynomial" : "the characteristic polynomial";
}

/// The polynomial of a, by the method that suits its size. Throws InvalidInput unless a is square.
/// It is compiled for the four words and for mpz_class.
template <class T>
Polynomial<T> polynomial_of(Wanted wanted, const Algebra<T>& algebra, MatrixIn<T> a,
                            const Context& context);

}  // namespace residua::detail::finite
