#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <span>
#include <vector>

#include "residua/core/rational_matrix.hpp"

/// Vectors of integers. An IntegerMatrix converts to the span of all its entries.
namespace residua::detail {

using IntegerVector = std::vector<mpz_class>;

inline std::span<mpz_class> row_of(IntegerMatrix& a, std::size_t i) {
  return {a.data() + i * a.cols(), a.cols()};
}
inline std::span<const mpz_class> row_of(const IntegerMatrix& a, std::size_t i) {
  return {a.data() + i * a.cols(), a.cols()};
}

bool is_zero(std::span<const mpz_class> x);

IntegerVector unit_vector(std::size_t size, std::size_t index);

/// Divides x by the GCD of its entries, unless they are all 0.
void make_primitive(std::span<mpz_class> x);

}  // namespace residua::detail
