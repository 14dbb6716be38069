#pragma once

#include <cstddef>
#include <memory>
#include <optional>

#include "baselines/flint/convert.hpp"
#include "baselines/modn_operations.hpp"
#include "baselines/tabulate.hpp"

/// One operation modulo n on each of FLINT's types of matrices. For the adapters' sources only.
namespace residua::bench::flint {

/// Nothing where the type, in this version of FLINT, does not take the modulus or the operation.
using MaybeJob = std::optional<Job<IntegerMatrix>>;

MaybeJob on_fmpz_mod_mat(ModnOperation operation, const ModnInput& input);
MaybeJob on_gr_mat(ModnOperation operation, const ModnInput& input);

/// The zero matrix that FLINT's routine needs for its result.
inline IntegerMatrix room_for_answer(ModnOperation operation, const ModnInput& input) {
  switch (operation) {
    case ModnOperation::product:
    case ModnOperation::solution:
      return {input.a.rows(), input.b.cols()};
    case ModnOperation::determinant:
    case ModnOperation::rank:
      return {1, 1};
    case ModnOperation::nullspace:
      return {input.a.cols(), input.a.cols()};
    default:
      return {input.a.rows(), input.a.cols()};
  }
}

/// `Matrices` has entry(i, j) of that room, in which it also leaves a determinant, and
/// run(operation), which returns the rank or the nullity where those are asked for.
template <class Matrices>
Job<IntegerMatrix> job_on(const std::shared_ptr<Matrices>& matrices, ModnOperation operation,
                          const ModnInput& input) {
  const auto count = std::make_shared<slong>();
  const auto answer = [=, &input]() -> IntegerMatrix {
    if (operation == ModnOperation::rank) {
      return {{mpz_class(*count)}};
    }
    const IntegerMatrix room = room_for_answer(operation, input);
    return tabulate<mpz_class>(room.rows(),
                               operation == ModnOperation::nullspace ? *count : room.cols(),
                               [&](slong i, slong j) { return matrices->entry(i, j); });
  };
  return {[=] { *count = matrices->run(operation); }, answer};
}

}  // namespace residua::bench::flint
