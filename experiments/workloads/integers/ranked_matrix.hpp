#pragma once

#include <cstddef>

#include "experiments/workloads/integers/structures.hpp"

/// Random matrices whose rank is certain.
namespace residua::bench {

/// A member of the family whose rank is the lesser of `rows` and `cols`, neither of which is 0.
RationalMatrix full_rank_matrix(const Structure& structure, Random& random, std::size_t rows,
                                std::size_t cols, std::size_t digits);

/// L U for members of the family that are rows x rank and rank x cols, with half the digits each.
RationalMatrix product_of_rank(const Structure& structure, Random& random, std::size_t rows,
                               std::size_t cols, std::size_t rank, std::size_t digits);

}  // namespace residua::bench
