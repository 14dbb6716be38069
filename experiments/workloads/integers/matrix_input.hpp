#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "experiments/workloads/integers/structures.hpp"
#include "residua/bench.hpp"
#include "residua/core/rational_matrix.hpp"

/// The parameters by which a point describes an integer matrix, and the matrix that they give.
namespace residua::bench {

/// `size`, `digits`, `file` and `structure`.
std::vector<Parameter> square_matrix_parameters();

/// Throws InvalidInput unless the point has `size` and `digits`, or else a `file` that holds a
/// square matrix.
void check_square_matrix(const Point& point);

/// The file's matrix or a random one, by default with entries uniform in [0, 10^digits).
IntegerMatrix square_matrix(const Point& point, Random& random);

// The parts of the above, for workloads of other shapes.

Parameter dimension_parameter(std::string name, std::string help);
Parameter digits_parameter(std::string help);
Parameter file_parameter();
Parameter structure_parameter();

/// Throws InvalidInput unless the point has either `file` alone, or each of `dimensions` and, if
/// its structure needs them, `digits`. Reads the file, and prints what the reader had to assume.
void check_matrix_source(const Point& point, const std::vector<std::string>& dimensions);

/// The matrix in the point's `file`, times the common denominator of its entries. Throws
/// InvalidInput if it cannot be read.
IntegerMatrix file_matrix(const Point& point);

const Structure& structure_of(const Point& point);

/// 0 where the point has no `digits`.
std::size_t digits_of(const Point& point);

}  // namespace residua::bench
