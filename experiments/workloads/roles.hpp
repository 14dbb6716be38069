#pragma once

#include <string>
#include <utility>

#include "experiments/workloads/answers.hpp"

/// Residua's own implementations of a Problem.
namespace residua::bench {

/// Problem::verify from a verifier that needs no count of the runs.
template <auto Verify>
constexpr auto after_any_runs = [](const auto& input, const auto& answer, std::size_t /*runs*/) {
  return Verify(input, answer);
};

/// With a `suffix`, it is one of the methods among which the fast path chooses.
template <class P>
Implementation fast_path(const P& problem, std::string help, typename P::MakeJob make,
                         const std::string& suffix = {}) {
  return problem.implement(Implementation::Role::fast_path, "residua" + suffix, std::move(help),
                           std::move(make));
}

template <class P>
Implementation of_paper(const P& problem, std::string name, std::string help,
                        typename P::MakeJob make) {
  return problem.implement(Implementation::Role::paper, std::move(name), std::move(help),
                           std::move(make));
}

/// For a method that has settings: `make(input, point, context)` gives its job.
template <class P, class Make>
Implementation of_paper_at_point(const P& problem, std::string name, std::string help, Make make) {
  return {std::move(name), std::move(help), Implementation::Role::paper,
          [&problem, make](const Point& point, Random& random, const Context& context) {
            const auto bound = [&](const auto& input, const Context&) {
              return make(input, point, context);
            };
            return of_paper(problem, "", "", bound).prepare(point, random, context);
          }};
}

}  // namespace residua::bench
