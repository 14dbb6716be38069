#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "residua/core/context.hpp"
#include "residua/core/polynomial.hpp"
#include "residua/poly/paper/probe_pool.hpp"
#include "residua/poly/paper/splits.hpp"
#include "residua/poly/paper/subresultant.hpp"

namespace residua::paper {

struct SearchOptions {
  /// A round has up to arity - 1 probes.
  std::size_t arity = 2;
  /// Stop a probe as soon as another's outcome implies its own.
  bool cancel = false;
  /// Use balanced_splits in place of even_splits.
  bool balance = false;
};

/// The GCD by a parallel n-ary search for its degree. The object keeps threads and memory between
/// calls, and serves one call at a time.
///
/// It reports each round's probe times, and the counters `rounds`, `probes` and `critical_work`.
/// The last sums, over the rounds, the greatest SubresultantProbe::work that the round must wait
/// for when each probe has a core. Neither the answer nor a counter depends on threads or timing.
class NarySearch {
 public:
  /// `context` must outlive the object. Throws InvalidInput if the arity is below 2.
  NarySearch(const SearchOptions& options, const Context& context);
  NarySearch(const SearchOptions& options, const Context&& context) = delete;

  /// The same answer as residua::gcd.
  IntegerPolynomial gcd(const IntegerPolynomial& u, const IntegerPolynomial& v);

 private:
  DegreeRange run_round(const IntegerPolynomial& u, const IntegerPolynomial& v, DegreeRange range,
                        const std::vector<std::size_t>& splits);
  std::uint64_t critical_work(const std::vector<std::size_t>& splits, DegreeRange narrowed) const;

  SearchOptions options_;
  const Context& context_;
  std::vector<SubresultantProbe> probes_;
  SubresultantProbe best_;  ///< the lowest probe so far that found its rows independent
  ProbePool pool_;
};

}  // namespace residua::paper
