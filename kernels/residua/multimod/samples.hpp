#pragma once

#include <cstddef>
#include <vector>

#include "residua/core/rational_matrix.hpp"

namespace residua::multimod {

/// Indices of entries of a matrix, counted row by row.
using Samples = std::vector<std::size_t>;

/// A few entries that are likely to show the whole denominator: the diagonal, and scattered ones.
Samples choose_samples(std::size_t rows, std::size_t cols);

/// Adds to the samples up to `count` entries, evenly spread, that are longer than `bits`.
void sample_long_entries(const IntegerMatrix& a, std::size_t bits, std::size_t count,
                         Samples& samples);

std::vector<mpz_class> sampled(const IntegerMatrix& a, const Samples& samples);

}  // namespace residua::multimod
