#pragma once

#include <functional>
#include <memory>
#include <stdexcept>
#include <utility>

#include "residua/core/context.hpp"

namespace residua::baselines {

/// One computation, ready to be timed. The function that makes a job converts the input to the
/// library's own types and sets its thread count, and `answer` converts back, so that `run` holds
/// nothing but the library's routine.
///
/// A job is made as `Job<Answer> make(const Input&, const Context&)`. Both arguments outlive it.
template <class Answer>
struct Job {
  std::function<void()> run;       ///< Timed, and called many times.
  std::function<Answer()> answer;  ///< The result of the last run.
};

/// Thrown in place of making a job, by an implementation that does not cover this input.
class Unsupported : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The job of a function that returns its answer in the final form.
template <class Function>
auto job_of(Function compute) {
  using Answer = decltype(compute());
  auto result = std::make_shared<Answer>();
  return Job<Answer>{[result, compute = std::move(compute)] { *result = compute(); },
                     [result] { return *result; }};
}

}  // namespace residua::baselines
