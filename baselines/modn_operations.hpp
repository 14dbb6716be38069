#pragma once

#include <array>
#include <string>
#include <utility>

#include "residua/workloads.hpp"

/// The workloads on matrices modulo any number share their input, so a baseline has one adapter for
/// all of them.
namespace residua::bench {

enum class ModnOperation { product, inverse, solution, determinant, rank, echelon_form, nullspace };

/// The determinant and the rank are answered as a matrix of one entry.
using ModnAdapter = Job<IntegerMatrix>(ModnOperation, const ModnInput&, const Context&);

/// `routines` are the help texts, in the order of the operations. `adapter` is null for a library
/// that is not installed.
inline void add_modn_baseline(Registry& registry, const std::string& name,
                              const std::array<const char*, 7>& routines, ModnAdapter* adapter) {
  const auto add = [&]<class Answer>(const Problem<ModnInput, Answer>& problem,
                                     ModnOperation operation, auto convert) {
    typename Problem<ModnInput, Answer>::MakeJob make;
    if (adapter != nullptr) {
      make = [=](const ModnInput& input, const Context& context) {
        const Job<IntegerMatrix> job = adapter(operation, input, context);
        return Job<Answer>{job.run, [=] { return convert(job.answer()); }};
      };
    }
    registry.add(problem.baseline(name, routines[static_cast<int>(operation)], std::move(make)));
  };
  const auto whole = [](IntegerMatrix a) { return a; };
  add(problems::modn_matmul, ModnOperation::product, whole);
  add(problems::modn_inverse, ModnOperation::inverse, whole);
  add(problems::modn_solve, ModnOperation::solution, whole);
  add(problems::modn_determinant, ModnOperation::determinant,
      [](const IntegerMatrix& a) { return a(0, 0); });
  add(problems::modn_rank, ModnOperation::rank,
      [](const IntegerMatrix& a) { return a(0, 0).get_ui(); });
  add(problems::modn_rref, ModnOperation::echelon_form, whole);
  add(problems::modn_nullspace, ModnOperation::nullspace, whole);
}

}  // namespace residua::bench
