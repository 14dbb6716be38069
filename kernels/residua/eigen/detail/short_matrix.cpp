#include "residua/eigen/detail/short_matrix.hpp"

#include <algorithm>
#include <cstdlib>

namespace residua::detail {

std::optional<ShortMatrix> short_entries(const IntegerMatrix& a) {
  ShortMatrix words(a.rows(), a.cols());
  std::int64_t* word = words.data();
  for (const mpz_class& entry : a) {
    const std::uint64_t low = mpz_getlimbn(entry.get_mpz_t(), 0);
    if (mpz_size(entry.get_mpz_t()) > 1 || low >> short_entry_bits != 0) {
      return std::nullopt;
    }
    *word++ = sgn(entry) * static_cast<std::int64_t>(low);
  }
  return words;
}

ShortMagnitudes magnitudes_of(MatrixView<const std::int64_t> a) {
  ShortMagnitudes largest;
  for (std::size_t i = 0; i < a.rows(); ++i) {
    std::uint64_t sum = 0;
    for (std::size_t j = 0; j < a.cols(); ++j) {
      const std::uint64_t magnitude = std::abs(a(i, j));
      sum += magnitude;
      largest.entry = std::max(largest.entry, magnitude);
    }
    largest.row_sum = std::max(largest.row_sum, sum);
  }
  return largest;
}

}  // namespace residua::detail
