#pragma once

#include <cstddef>
#include <vector>

#include "experiments/workloads/integers/structures.hpp"
#include "residua/bench.hpp"
#include "residua/core/rational_matrix.hpp"
#include "residua/workloads.hpp"

/// The parameters by which a point describes a matrix, and the matrix that they give. A workload
/// of integers takes its numerators. Each check throws InvalidInput unless the point has either
/// `file` alone, or the dimensions and, if its structure needs them, `digits`. It reads the file,
/// and prints what the reader had to assume.
namespace residua::bench {

/// `size`, `digits`, `file` and `structure`.
std::vector<Parameter> square_matrix_parameters(Entries entries = Entries::integers);
void check_square_matrix(const Point& point);

/// The file's matrix or a random one, by default with entries uniform in [0, 10^digits).
RationalMatrix square_matrix(const Point& point, Random& random);

/// The same, but a random one is drawn again until it is nonsingular.
RationalMatrix nonsingular_matrix(const Point& point, Random& random);

/// `rows`, `cols`, `rank`, `digits`, `file` and `structure`.
std::vector<Parameter> ranked_matrix_parameters(Entries entries = Entries::integers);
void check_ranked_matrix(const Point& point);
RationalMatrix matrix_of_rank(const Point& point, Random& random);

/// That matrix with its rank. A random matrix has its rank by construction. That of a file is found
/// modulo two random primes.
RankInput rank_input(const Point& point, Random& random);

// The parts of the above, for other workloads.

/// It must follow `rows` and `cols`. The check throws InvalidInput if it exceeds one of them.
Parameter rank_parameter();
void check_rank(const Point& point);

Parameter structure_parameter(Entries entries);

/// Throws InvalidInput if the point's `file` cannot be read.
RationalMatrix file_matrix(const Point& point);

const Structure& structure_of(const Point& point);

/// 0 where the point has no `digits`.
std::size_t digits_of(const Point& point);

}  // namespace residua::bench
