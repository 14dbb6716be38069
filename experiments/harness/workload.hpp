#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <map>
#include <string>
#include <vector>

#include "experiments/harness/random.hpp"
#include "residua/core/context.hpp"

namespace residua::bench {

/// One value for each parameter that applies. Integers are held as decimal text.
struct Point {
  std::map<std::string, std::string> values;

  bool has(const std::string& name) const { return values.contains(name); }
  const std::string& text(const std::string& name) const { return values.at(name); }
  std::uint64_t integer(const std::string& name) const { return std::stoull(text(name)); }

  bool operator==(const Point&) const = default;
};

/// An axis of a workload. Every workload also has `threads` and `isa`, which the harness adds.
struct Parameter {
  enum class Kind {
    integer,  ///< from `min` to `max`
    choice,   ///< one of `choices`
    text,     ///< left to Workload::check
    file,     ///< the path of a file that exists, relative to the config
  };
  enum class Effect {
    size,     ///< shapes the input, and a larger value takes longer: `skipped` follows these
    input,    ///< shapes the input
    setting,  ///< changes only how the work is done, so it stays out of the input's seed
  };

  std::string name;
  std::string help;
  Kind kind = Kind::integer;
  Effect effect = Effect::size;
  std::uint64_t min = 1;
  std::uint64_t max = std::numeric_limits<std::uint64_t>::max();
  std::vector<std::string> choices = {};
  /// A point may lack an optional parameter; Workload::check says which combinations are valid.
  bool optional = false;
  /// The default, given the parameters before this one; empty text leaves the parameter out.
  std::function<std::string(const Point&)> fallback = {};
};

enum class Damage { first, last };

/// An implementation on one input, set up and ready to be timed.
struct Trial {
  std::function<void()> run;
  /// Whether the answer is right, after `runs` calls of `run` in all.
  std::function<bool(std::size_t runs)> verify;
  /// The size of input and answer together, after a call of `run`. Optional.
  std::function<double()> data_bytes = {};
  /// Changes the first or the last number of the answer, so that `verify` must reject it from now
  /// on.
  std::function<void(Damage)> damage = {};
};

/// The counter that a workload lists if its trials have `data_bytes`: the peak memory that is in
/// proportion to the data.
inline constexpr const char* allowance_counter = "allowance_bytes";

struct Implementation {
  /// A `limit` is no rival: it shows what the machine allows.
  enum class Role { fast_path, paper, baseline, limit };

  std::string name;
  std::string help;
  Role role;
  /// Builds the input and sets up. The context outlives the trial, and the harness may switch its
  /// observer between runs. Throws baselines::Unsupported. Empty if the library is unavailable.
  std::function<Trial(const Point&, Random&, const Context&)> prepare;
  /// It reports rounds of tasks, so its time on more threads than there are cores is projected.
  bool projects = false;
  /// The bytes that a point needs, roughly. One that would not fit is refused beforehand.
  std::function<double(const Point&)> memory = {};
};

struct Workload {
  std::string name;
  std::string help;
  std::vector<Parameter> parameters;
  std::vector<Implementation> implementations;
  /// What the implementations may report to the observer; other names are ignored.
  std::vector<std::string> phases = {};
  std::vector<std::string> counters = {};
  /// How many items (elements, multiply-adds) one run handles, for rates. Optional.
  std::function<double(const Point&)> items = {};
  /// Throws InvalidInput for a point whose values do not go together. Runs before any
  /// measurement. Optional.
  std::function<void(const Point&)> check = {};
};

/// Makes a workload known to the program: `const Registration registration(make_workload);`.
struct Registration {
  explicit Registration(Workload (*make)());
};

}  // namespace residua::bench
