#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <utility>

#include "baselines/job.hpp"
#include "experiments/harness/workload.hpp"
#include "experiments/workloads/support/damage.hpp"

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
  /// The bytes of input and answer as the fast path holds them. Optional.
  std::function<double(const Input&, const Answer&)> data_bytes = {};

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
    result.prepare = [problem = *this, role, make = std::move(make)](
                         const Point& point, Random& random, const Context& context) {
      const auto input = std::make_shared<const Input>(problem.generate(point, random));
      Job<Answer> job = make(*input, context);
      const auto answer = std::make_shared<std::function<Answer()>>(std::move(job.answer));
      Trial trial{std::move(job.run), [input, answer, check = problem.verify](std::size_t runs) {
                    return check(*input, (*answer)(), runs);
                  }};
      trial.damage = [answer](Damage where) {
        Answer damaged = (*answer)();
        damage(damaged, where);
        *answer = [damaged] { return damaged; };
      };
      if (problem.data_bytes && role == Implementation::Role::fast_path) {
        trial.data_bytes = [input, answer, bytes = problem.data_bytes] {
          return bytes(*input, (*answer)());
        };
      }
      return trial;
    };
    return result;
  }
};

}  // namespace residua::bench
