#pragma once

#include "residua/workloads.hpp"

/// Square matrices over finite fields, with one invariant factor or with many.
namespace residua::bench {

/// The parameter `structure`.
Parameter similarity_structure_parameter();

ModpSquareInput modp_square_input(const Point& point, Random& random);
BinaryMatrix binary_square_input(const Point& point, Random& random);

}  // namespace residua::bench
