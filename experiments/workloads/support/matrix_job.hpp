#pragma once

#include <utility>

#include "baselines/job.hpp"
#include "residua/core/rational_matrix.hpp"

/// Jobs of the library's functions from a matrix to a matrix. Conversions stay out of the timing.
namespace residua::bench {

inline auto matrix_job(RationalMatrix (*function)(const RationalMatrix&, const Context&)) {
  return [function](const IntegerMatrix& a, const Context& context) {
    return baselines::job_of(
        [function, input = RationalMatrix(a), &context] { return function(input, context); });
  };
}

/// For a function that answers with a fraction for each entry.
inline auto fractions_job(Matrix<mpq_class> (*function)(const IntegerMatrix&, const Context&)) {
  return [function](const IntegerMatrix& a, const Context& context) {
    auto job = baselines::job_of([function, &a, &context] { return function(a, context); });
    return baselines::Job<RationalMatrix>{std::move(job.run), [fractions = std::move(job.answer)] {
                                            return RationalMatrix::from_entries(fractions());
                                          }};
  };
}

}  // namespace residua::bench
