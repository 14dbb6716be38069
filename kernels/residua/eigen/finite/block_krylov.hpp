#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "residua/core/detail/observe.hpp"
#include "residua/eigen/finite/chain_form.hpp"
#include "residua/eigen/finite/growing_basis.hpp"

namespace residua::detail::finite {

/// Moves the entry in column `order[j]` of each row to column j.
template <class T>
void reorder_columns(const std::vector<std::size_t>& order, MatrixOut<T> a) {
  std::vector<T> copy(a.cols());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    std::copy_n(&a(i, 0), a.cols(), copy.data());
    std::ranges::transform(order, &a(i, 0), [&copy](std::size_t j) { return copy[j]; });
  }
}

/// A form of a with few chains: about `width` more than a has invariant factors. Requires a square
/// matrix with a column stride of 1.
///
/// That many chains grow side by side, so that one step is a matrix product. A chain ends when its
/// next vector depends on those so far, and a random vector starts another in its place.
template <class T>
ChainForm<T> block_krylov_form(const Algebra<T>& algebra, MatrixIn<T> a, std::size_t width,
                               const Context& context) {
  const std::size_t size = a.rows();
  GrowingBasis<T> basis(algebra, size);
  ChainForm<T> form(size);
  // Where the basis has the vectors of each growing chain, and those of all that have ended.
  std::vector<std::vector<std::size_t>> growing;
  std::vector<std::size_t> ended;
  Matrix<T> vectors(width, size);
  while (ended.size() < size) {
    while (growing.size() < std::min(width, basis.missing())) {
      basis.draw(&vectors(growing.size(), 0));
      growing.emplace_back();
    }
    const auto batch = basis.reduce(vectors.view().block(0, 0, growing.size(), size));
    std::size_t kept = 0;
    for (std::size_t i = 0; i < growing.size(); ++i) {
      if (batch.is_new[i]) {
        growing[i].push_back(basis.rank() + kept);
        if (kept != i) {
          growing[kept] = std::move(growing[i]);
          std::copy_n(&vectors(i, 0), size, &vectors(kept, 0));
        }
        ++kept;
      } else if (!growing[i].empty()) {
        form.add_chain(growing[i].size(), &vectors(i, 0));
        ended.insert(ended.end(), growing[i].begin(), growing[i].end());
      }
    }
    growing.resize(kept);
    basis.append(batch);

    Matrix<T> next(width, size);
    algebra.multiply_add(vectors.view().block(0, 0, kept, size), a,
                         next.view().block(0, 0, kept, size));
    vectors = std::move(next);
    report_progress(context, "block Krylov basis", basis.rank(), size);
  }
  basis.to_coordinates(form.tails());
  reorder_columns<T>(ended, form.tails());
  return form;
}

}  // namespace residua::detail::finite
