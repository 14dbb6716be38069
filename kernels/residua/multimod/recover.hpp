#pragma once

#include <functional>
#include <optional>

#include "residua/core/context.hpp"
#include "residua/multimod/fraction.hpp"
#include "residua/multimod/problem.hpp"
#include "residua/multimod/rank_one.hpp"

namespace residua::multimod {

/// A fraction that agrees with the images satisfies the problem's defining equations modulo every
/// prime. Given the lengths of its parts, this bounds the two sides' difference, so that a modulus
/// beyond the bound proves the equations over the integers.
using ResidualBits = std::function<double(double numerator_bits, double denominator_bits)>;

/// The rational matrix whose images are minus those of the problem, which is how elimination leaves
/// them; or nothing if the problem was given up. It is proven, by the problem's bound or, where the
/// answer is much shorter than that, with fewer primes by `residual_bits` or by way of its border.
std::optional<Fraction> recover(const Problem& problem, const ResidualBits& residual_bits,
                                const Context& context, const BorderSolver& border = {});

}  // namespace residua::multimod
