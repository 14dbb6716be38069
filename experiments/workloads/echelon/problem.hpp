#pragma once

#include <cstddef>
#include <type_traits>

#include "experiments/workloads/answers.hpp"
#include "experiments/workloads/echelon/checks.hpp"

/// What the problems of echelon forms and nullspaces share in all fields.
namespace residua::bench {

/// A basis without vectors has no number to change, so it gains a vector instead.
template <class Answer>
void damage_basis(Answer& basis, Damage where) {
  if (basis.cols() != 0) {
    damage(basis, where);
  } else if constexpr (std::is_same_v<Answer, RationalMatrix>) {
    basis = IntegerMatrix(basis.rows(), 1);
  } else {
    basis = Answer(basis.rows(), 1);
  }
}

inline constexpr auto verify_form = [](const auto& input, const auto& form, std::size_t /*runs*/) {
  return verify_echelon_form(input, form);
};

inline constexpr auto verify_basis = [](const auto& input, const auto& basis,
                                        std::size_t /*runs*/) {
  return verify_nullspace(input, basis);
};

}  // namespace residua::bench
