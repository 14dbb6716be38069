#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <map>
#include <memory>
#include <random>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "residua/core/context.hpp"
#include "residua/core/error.hpp"

/// Adds workloads and implementations to a program that has the commands of residua-bench.
/// docs/extending.md says which of these names are promised.
namespace residua::bench {

/// Random numbers that are the same on every machine. The standard fixes the engine's output,
/// but not that of its distributions.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  std::uint64_t word() { return engine_(); }

  /// Uniform from 0 to bound - 1. Requires bound > 0.
  std::uint64_t below(std::uint64_t bound) {
    const std::uint64_t mask = ~std::uint64_t{0} >> std::countl_zero((bound - 1) | 1);
    std::uint64_t value = word() & mask;
    while (value >= bound) {
      value = word() & mask;
    }
    return value;
  }

 private:
  std::mt19937_64 engine_;
};

/// One value for each parameter that applies. Integers are held as decimal text.
struct Point {
  std::map<std::string, std::string> values;

  bool has(const std::string& name) const { return values.contains(name); }
  /// These throw std::out_of_range if the point lacks the parameter.
  const std::string& text(const std::string& name) const {
    return has(name) ? values.at(name)
                     : throw std::out_of_range("the point has no parameter '" + name + "'");
  }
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

/// One computation, ready to be timed. Whatever makes a job converts the input and sets the thread
/// count, and `answer` converts back, so that `run` holds nothing but the routine.
template <class Answer>
struct Job {
  std::function<void()> run;       ///< Timed, and called many times.
  std::function<Answer()> answer;  ///< The result of the last run.
};

/// Thrown in place of making a job, by an implementation that does not cover this input.
class Unsupported : public Error {
 public:
  using Error::Error;
};

/// The job of a function that returns its answer in the final form.
template <class Function>
auto job_of(Function compute) {
  using Answer = decltype(compute());
  auto result = std::make_shared<Answer>();
  return Job<Answer>{[result, compute = std::move(compute)] { *result = compute(); },
                     [result] { return *result; }};
}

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
  /// A `candidate` is a user's code. A `limit` is no baseline: it shows what the machine allows.
  enum class Role { fast_path, paper, baseline, limit, candidate };

  std::string name;
  std::string help;
  Role role;
  /// Builds the input and sets up. The context outlives the trial, and the harness may switch its
  /// observer between runs. Throws Unsupported. Empty if the library is unavailable.
  std::function<Trial(const Point&, Random&, const Context&)> prepare;
  /// The name of the workload that Registry::add gives it to.
  std::string workload = {};
  /// It reports rounds of tasks, so its time on more threads than there are cores is projected.
  bool projects = false;
  /// In place of Workload::memory.
  std::function<double(const Point&)> memory = {};
};

struct Workload {
  std::string name;
  std::string help;
  std::vector<Parameter> parameters;
  std::vector<Implementation> implementations = {};
  /// What the implementations may report to the observer; other names are ignored.
  std::vector<std::string> phases = {};
  std::vector<std::string> counters = {};
  /// How many items (elements, multiply-adds) one run handles, for rates. Optional.
  std::function<double(const Point&)> items = {};
  /// Throws InvalidInput for a point whose values do not go together. Runs before any
  /// measurement. Optional.
  std::function<void(const Point&)> check = {};
  /// The bytes that a point needs, roughly. One that would not fit is refused beforehand. Optional.
  std::function<double(const Point&)> memory = {};
};

/// Gives all implementations of the workload of that name one generator and one verifier.
template <class Input, class Answer>
struct Problem {
  /// Both arguments outlive the job. Null for a library that is not installed.
  using MakeJob = std::function<Job<Answer>(const Input&, const Context&)>;

  std::string workload;
  std::function<Input(const Point&, Random&)> generate;
  /// Should share no code with what it checks. `runs` matters to jobs that work in place.
  std::function<bool(const Input&, const Answer&, std::size_t runs)> verify;
  /// See Trial. Both are optional.
  void (*damage)(Answer&, Damage) = nullptr;
  double (*data_bytes)(const Input&, const Answer&) = nullptr;

  /// Code that is to be judged, and code that it is judged against.
  Implementation candidate(std::string name, std::string help, MakeJob make) const {
    return implement(Implementation::Role::candidate, std::move(name), std::move(help),
                     std::move(make));
  }
  Implementation baseline(std::string name, std::string help, MakeJob make) const {
    return implement(Implementation::Role::baseline, std::move(name), std::move(help),
                     std::move(make));
  }
  Implementation implement(Implementation::Role role, std::string name, std::string help,
                           MakeJob make) const;
};

/// What a reader must know about a library to judge a ratio against it.
struct LibraryBuild {
  std::string name = {};   ///< also that of its implementations
  std::string title = {};  ///< how a heading spells the name
  bool available = true;   ///< false if the program was built without it
  std::string version = {};
  std::string vector_instructions = {};  ///< "yes", "no" or "unknown"
  std::string details = {};              ///< how it was built, in a sentence
  std::string blas_kernel = {};          ///< for a library that calls a BLAS
};

/// What a program can measure. Plug-ins may add to it in any order. A name that is added twice, or
/// an implementation of an unknown workload, ends the program with a message and status 2.
class Registry {
 public:
  virtual void add(Workload workload) = 0;
  virtual void add(Implementation implementation) = 0;
  virtual void add(LibraryBuild library) = 0;

 protected:
  ~Registry() = default;
};

/// An object at namespace scope, whose function is called once, after `main` has begun.
struct Plugin {
  explicit Plugin(void (*add_to)(Registry&));
};

/// Runs the command in the arguments, and returns the exit status. residua::bench_main calls this.
/// A `main` of your own must too, with its arguments unchanged: workers start through it.
int run_program(int argc, char** argv);

template <class Input, class Answer>
Implementation Problem<Input, Answer>::implement(Implementation::Role role, std::string name,
                                                 std::string help, MakeJob make) const {
  Implementation result{std::move(name), std::move(help), role, nullptr, workload};
  if (!generate || !verify) {
    throw Error("the Problem '" + workload + "' needs both `generate` and `verify`");
  }
  if (!make) {
    return result;
  }
  result.prepare = [problem = *this, role, make = std::move(make)](
                       const Point& point, Random& random, const Context& context) {
    const auto input = std::make_shared<const Input>(problem.generate(point, random));
    Job<Answer> job = make(*input, context);
    if (!job.run || !job.answer) {
      throw Error("a Job needs both `run` and `answer`");
    }
    const auto answer = std::make_shared<std::function<Answer()>>(std::move(job.answer));
    Trial trial{std::move(job.run),
                [=](std::size_t runs) { return problem.verify(*input, (*answer)(), runs); }};
    if (problem.damage != nullptr) {
      trial.damage = [=](Damage where) {
        Answer damaged = (*answer)();
        problem.damage(damaged, where);
        *answer = [damaged] { return damaged; };
      };
    }
    if (problem.data_bytes != nullptr && role == Implementation::Role::fast_path) {
      trial.data_bytes = [=] { return problem.data_bytes(*input, (*answer)()); };
    }
    return trial;
  };
  return result;
}

}  // namespace residua::bench
