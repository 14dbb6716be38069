#pragma once

#include <cstddef>
#include <cstdint>

#include "baselines/tabulate.hpp"

#include "baselines/pari/session.hpp"

/// Copies to and from PARI's matrices of words. For the adapters' sources only.
namespace residua::bench::pari {

/// On the stack.
inline GEN to_words(const ResidueMatrix& a) {
  GEN words = zero_Flm_copy(a.rows(), a.cols());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.cols(); ++j) {
      coeff(words, i + 1, j + 1) = static_cast<long>(a(i, j));
    }
  }
  return words;
}

/// In PARI, a matrix without columns does not know its rows.
inline ResidueMatrix from_words(GEN a, std::size_t rows) {
  return tabulate<std::uint64_t>(rows, lg(a) - 1,
                                 [a](long i, long j) { return coeff(a, i + 1, j + 1); });
}

}  // namespace residua::bench::pari
