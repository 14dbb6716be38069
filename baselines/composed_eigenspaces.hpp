#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "experiments/workloads/eigen/input.hpp"
#include "residua/eigen/detail/eigenvector.hpp"

namespace residua::bench {

/// Eigenspaces of a matrix without repeated eigenvalues, composed from a library's routines: for
/// each factor f of the characteristic polynomial, the Horner sequence of the first column of
/// (polynomial / f)(matrix) that is not 0. Bringing the vectors to normal form is not timed.
///
/// A Library holds the matrix. Its types Polynomial and Sequence may be moved; the members that
/// are called here show the rest.
template <class Library>
Job<std::vector<Eigenspace>> composed_eigenspaces(const EigenInput& input) {
  using Found = std::vector<std::pair<typename Library::Polynomial, typename Library::Sequence>>;
  const auto library = std::make_shared<const Library>(simple_matrix(input));
  const auto found = std::make_shared<Found>();
  const auto run = [library, found] {
    found->clear();
    const auto polynomial = library->charpoly();
    for (auto& f : Library::simple_factors(polynomial)) {
      const auto cofactor = Library::quotient(polynomial, f);
      auto start = library->horner(cofactor, library->unit_vector(0));
      for (std::size_t j = 1; Library::vanishes(start.back()); ++j) {
        start = library->horner(cofactor, library->unit_vector(j));
      }
      auto sequence = library->horner(f, start.back());
      found->emplace_back(std::move(f), std::move(sequence));
    }
  };
  const auto answer = [found] {
    std::vector<Eigenspace> spaces;
    for (const auto& [f, sequence] : *found) {
      spaces.push_back({Library::convert(f), 1, {}});
      spaces.back().basis.push_back(detail::to_eigenvector(Library::convert(sequence), 1));
    }
    detail::sort_by_factor(spaces);
    return spaces;
  };
  return {run, answer};
}

}  // namespace residua::bench
