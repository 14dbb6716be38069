#pragma once

#include "baselines/job.hpp"
#include "residua/core/rational_matrix.hpp"

namespace residua::bench {

/// Makes jobs of a library function from a matrix to a matrix. The input is converted to the
/// function's own type before the timing.
template <class Input>
auto matrix_job(RationalMatrix (*function)(const Input&, const Context&)) {
  return [function](const IntegerMatrix& a, const Context& context) {
    return baselines::job_of(
        [function, input = Input(a), &context] { return function(input, context); });
  };
}

}  // namespace residua::bench
