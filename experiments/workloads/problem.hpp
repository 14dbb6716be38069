#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <utility>

#include "baselines/job.hpp"
#include "experiments/harness/workload.hpp"

namespace residua::bench {

using baselines::Job;
using baselines::job_of;
using baselines::Unsupported;

/// Gives all implementations of a workload one generator and one verifier.
template <class Input, class Answer>
struct Problem {
  using MakeJob = std::function<Job<Answer>(const Input&, const Context&)>;

  std::function<Input(const Point&, Random&)> generate;
  /// Shares no code with what it checks. `runs` matters to jobs that work in place.
  std::function<bool(const Input&, const Answer&, std::size_t runs)> verify;

  Implementation fast_path(std::string help, MakeJob make) const {
    return implement("residua", std::move(help), Implementation::Role::fast_path, std::move(make));
  }
  Implementation paper(std::string name, std::string help, MakeJob make) const {
    return implement(std::move(name), std::move(help), Implementation::Role::paper,
                     std::move(make));
  }
  /// `make` is null for a library that is not installed.
  Implementation baseline(std::string name, std::string help, MakeJob make) const {
    return implement(std::move(name), std::move(help), Implementation::Role::baseline,
                     std::move(make));
  }

  Implementation implement(std::string name, std::string help, Implementation::Role role,
                           MakeJob make) const {
    Implementation result{std::move(name), std::move(help), role, nullptr};
    if (!make) {
      return result;
    }
    result.prepare = [problem = *this, make = std::move(make)](const Point& point, Random& random,
                                                               const Context& context) {
      const auto input = std::make_shared<const Input>(problem.generate(point, random));
      Job<Answer> job = make(*input, context);
      return Trial{std::move(job.run),
                   [input, check = problem.verify, answer = std::move(job.answer)](
                       std::size_t runs) { return check(*input, answer(), runs); }};
    };
    return result;
  }
};

}  // namespace residua::bench
