#pragma once

#include <gmpxx.h>

#include <algorithm>
#include <cstddef>

#include "residua/core/context.hpp"
#include "residua/core/rational_matrix.hpp"

/// Matrices of residues that each have as many limbs as the modulus, side by side in one array.
namespace residua::modn::detail {

/// The view shows the lowest limb of each entry, and its column stride is their number of limbs.
using LimbView = MatrixView<mp_limb_t>;

class LimbMatrix {
 public:
  /// A matrix of zeros.
  LimbMatrix(std::size_t rows, std::size_t cols, std::size_t limbs)
      : words_(rows, cols * limbs), limbs_(limbs) {}

  /// A copy of what `source` shows.
  explicit LimbMatrix(LimbView source);

  LimbView view() {
    return {words_.data(), words_.rows(), words_.cols() / limbs_, words_.cols(), limbs_};
  }

 private:
  Matrix<mp_limb_t> words_;
  std::size_t limbs_;
};

/// Requires views of one shape that share no entry.
void copy_residues(LimbView from, LimbView to);

mpz_class load_residue(const mp_limb_t* entry, std::size_t limbs);

/// Requires a natural number that fits.
void store_residue(const mpz_class& value, mp_limb_t* entry, std::size_t limbs);

/// Writes the residues of any integers. Requires matrices of one shape.
void reduce_entries(const IntegerMatrix& a, const mpz_class& modulus, LimbView out,
                    const Context& context);

LimbMatrix residues_of(const IntegerMatrix& a, const mpz_class& modulus, const Context& context);
IntegerMatrix integers_of(LimbView a, const Context& context);

/// Calls visit(k, entry) for each k below `count`, with the entries from number `first` on, counted
/// row by row.
template <class Visit>
void for_each_entry(LimbView a, std::size_t first, std::size_t count, Visit visit) {
  for (std::size_t k = 0; k < count;) {
    const std::size_t col = (first + k) % a.cols();
    mp_limb_t* entry = &a((first + k) / a.cols(), col);
    for (const std::size_t end = std::min(count, k + a.cols() - col); k < end; ++k) {
      visit(k, entry);
      entry += a.col_stride();
    }
  }
}

}  // namespace residua::modn::detail
