#include "experiments/harness/measure/sampler.hpp"

#include <fmt/core.h>
#include <sched.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <csignal>
#include <cstring>
#include <utility>

#include "experiments/harness/point.hpp"
#include "experiments/harness/registry.hpp"
#include "experiments/harness/system/machine.hpp"
#include "residua/simd/level.hpp"

namespace residua::bench {
namespace {

/// A first call this long loses little to cold caches and fresh pages, and counts as a sample.
constexpr double warm_call_seconds = 1;
/// A call this long is observed while it is timed, however much it reports.
constexpr double slow_call_seconds = 0.1;
/// A call is observed while it is timed only if it lasts this long for each report that it makes,
/// which keeps the cost of observing under one part in a thousand.
constexpr double seconds_per_report = 1e-4;
/// Otherwise it is observed in further calls, for this share of a sample's time.
constexpr double observed_share = 0.1;
/// Time for a request and its reply to pass on a busy machine.
constexpr double message_seconds = 0.5;

/// Ends a sample early.
struct NoTime {
  Status status;
  std::string note;
};

/// Set-up and the check are not what the time-out is for, but must end too.
double untimed_limit(const Sampling& sampling) {
  return std::max(10.0, 5 * sampling.timeout);
}

std::string lack_of_cores(std::uint64_t threads) {
  return fmt::format("needs {} cores, and this machine has {}", threads, this_machine().cores);
}

double memory_allowance(double data_bytes) {
  return 3 * data_bytes + 64e6;
}

void pin(const Process& process, int core) {
  cpu_set_t cores;
  CPU_ZERO(&cores);
  CPU_SET(core, &cores);
  sched_setaffinity(process.id(), sizeof(cores), &cores);
}

}  // namespace

Sampler::Sampler(const Experiment& experiment, const PlannedPoint& planned, const std::string& name,
                 std::string program)
    : experiment_(experiment),
      planned_(planned),
      implementation_(find_implementation(*experiment.workload, name)),
      program_(std::move(program)),
      threads_(planned.point.integer("threads")),
      lacks_cores_(threads_ > this_machine().cores) {}

Sample Sampler::take(std::optional<int> core) {
  try {
    refuse_if_unfit();
    Sample sample = measure(core);
    // All workers of a point must fit in memory together, beside the one that is running.
    const double share = this_machine().memory_bytes / (4.0 * planned_.implementations.size());
    if (sample.peak_bytes > share) {
      retire();
    } else {
      // Idle threads of OpenMP and OpenBLAS spin, which would slow the next worker.
      worker_->signal(SIGSTOP);
    }
    return sample;
  } catch (const NoTime& reason) {
    retire();
    return {.status = reason.status, .note = one_line(reason.note)};
  }
}

void Sampler::refuse_if_unfit() const {
  if (!implementation_.prepare) {
    throw NoTime{Status::unavailable, "its library was not found at build time"};
  }
  if (lacks_cores_ && !implementation_.projects) {
    throw NoTime{Status::unsupported, lack_of_cores(threads_)};
  }
  const Point point = with_defaults(*experiment_.workload, planned_.given);
  if (point.has("isa") && simd::parse_level(point.text("isa")) > simd::best_level()) {
    throw NoTime{Status::unsupported, "this CPU lacks the level " + point.text("isa")};
  }
  const double needed = implementation_.memory ? implementation_.memory(point) : 0;
  if (needed > this_machine().memory_bytes) {
    throw NoTime{Status::unsupported,
                 fmt::format("needs about {:.1f} GB of memory, and this machine has {:.1f} GB",
                             needed / 1e9, this_machine().memory_bytes / 1e9)};
  }
}

void Sampler::start_worker() {
  Command command{.program = program_, .arguments = {"worker"}, .sheltered = true};
  // These would change how Google Benchmark runs.
  for (char** entry = environ; *entry != nullptr; ++entry) {
    if (std::string_view(*entry).starts_with("BENCHMARK_")) {
      command.environment[std::string(*entry, std::strcspn(*entry, "="))] = std::nullopt;
    }
  }
  // A projection splits the work as for all its threads, but times the tasks one after another.
  const std::string running_threads = std::to_string(lacks_cores_ ? 1 : threads_);
  command.environment["OMP_THREAD_LIMIT"] = running_threads;
  command.environment["OPENBLAS_NUM_THREADS"] = running_threads;
  if (planned_.point.has("isa")) {
    const std::string& level = planned_.point.text("isa");
    command.environment["RESIDUA_ISA"] = level;
    if (level == "avx2") {
      command.environment["OPENBLAS_CORETYPE"] = "Haswell";
    }
  }
  worker_ = std::make_unique<Process>(command);

  const Workload& workload = *experiment_.workload;
  ask({.action = "prepare",
       .workload = workload.name,
       .implementation = implementation_.name,
       .point = planned_.given.values,
       .seed = input_seed(workload, planned_.point, experiment_.seed)},
      untimed_limit(experiment_.sampling), "the set-up");
}

Reply Sampler::ask(const Request& request, double limit, const std::string& stage) {
  worker_->send(encode(request));
  const std::optional<std::string> line = worker_->read_line(limit + message_seconds);
  if (worker_->output_has_ended()) {
    throw NoTime{Status::crashed,
                 fmt::format("{} ended with {}", stage, worker_->wait().value_or("exit status 0"))};
  }
  Reply reply = line ? decode_reply(*line) : Reply{};
  if (!line || reply.timing.seconds > limit) {
    throw NoTime{Status::timeout, fmt::format("{} took over {}", stage, format_seconds(limit))};
  }
  is_absent_ = reply.status == absent_status;
  if (reply.status != status_name(Status::ok)) {
    throw NoTime{is_absent_ ? Status::crashed : parse_status(reply.status), reply.note};
  }
  return reply;
}

Timing Sampler::time(std::uint64_t iterations, bool observe) {
  const Sampling& sampling = experiment_.sampling;
  const double limit = sampling.timeout + (iterations > 1 ? 2 * sampling.sample_time : 0);
  const Request request{.action = "time", .iterations = iterations, .observe = observe};
  Timing timing = ask(request, limit, "a sample").timing;
  call_seconds_ = std::max(timing.seconds / iterations, 1e-9);
  return timing;
}

// The last batch tells how many calls are still needed, so none is run only to calibrate.
Timing Sampler::time_for(double seconds, bool observe) {
  Timing total;
  do {
    const double calls = std::ceil(1.02 * (seconds - total.seconds) / call_seconds_);
    total += time(std::max(1.0, calls), observe);
  } while (total.seconds < seconds);
  return total;
}

Sample Sampler::measure(std::optional<int> core) {
  const double sample_time = experiment_.sampling.sample_time;
  const bool is_first = !worker_;
  if (is_first) {
    start_worker();
  }
  if (core && threads_ == 1) {
    pin(*worker_, *core);
  }
  worker_->signal(SIGCONT);
  if (is_first) {
    probe_ = time(1, true);
  }
  const bool observe_apart = !lacks_cores_ && call_seconds_ < probe_.reports * seconds_per_report &&
                             call_seconds_ < slow_call_seconds;
  if (is_first && probe_.seconds >= std::max(sample_time, warm_call_seconds)) {
    return check_and_describe(probe_, probe_);
  }
  if (!observe_apart) {
    const Timing timing = time_for(sample_time, probe_.reports > 0);
    return check_and_describe(timing, timing);
  }
  // The timed calls come last, so that it is their answer that is checked.
  const Timing observed =
      probe_.phases.empty() ? probe_ : time_for(observed_share * sample_time, true);
  return check_and_describe(time_for(sample_time, false), observed);
}

Sample Sampler::check_and_describe(const Timing& timed, const Timing& observed) {
  const Reply verdict = ask({.action = "verify"}, untimed_limit(experiment_.sampling), "the check");
  const Workload& workload = *experiment_.workload;
  Sample sample{.iterations = timed.iterations, .peak_bytes = verdict.peak_bytes};
  sample.counters = observed.counters;
  if (verdict.data_bytes > 0) {
    sample.counters[allowance_counter] = memory_allowance(verdict.data_bytes);
  }
  if (workload.items) {
    sample.items = workload.items(with_defaults(workload, planned_.given));
  }
  if (lacks_cores_) {
    sample.status = Status::unsupported;
    sample.note = lack_of_cores(threads_) + "; projected from the times of its tasks";
    sample.projected_seconds = (timed.seconds - timed.parallel_saving) / timed.iterations;
    return sample;
  }
  sample.seconds = timed.seconds / timed.iterations;
  sample.cpu_seconds = timed.cpu_seconds / timed.iterations;
  for (const auto& [name, seconds] : observed.phases) {
    sample.phases[name] = seconds / observed.iterations;
  }
  return sample;
}

}  // namespace residua::bench
