#include "experiments/harness/measure/sampler.hpp"

#include <fmt/format.h>
#include <sched.h>

#include <algorithm>
#include <cmath>
#include <csignal>
#include <utility>

#include "experiments/harness/point.hpp"
#include "experiments/harness/registry.hpp"
#include "experiments/harness/system/machine.hpp"
#include "residua/simd/level.hpp"

namespace residua::bench {
namespace {

/// A first call this long loses little to cold caches and fresh pages, and counts as a sample.
constexpr double warm_call_seconds = 1;
/// The papers' methods build no tables on first use, as libraries do, and so are warm sooner.
constexpr double warm_paper_call_seconds = 0.1;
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

/// Passes over whatever the program printed before it became a worker.
std::optional<Reply> read_reply(Process& worker, double seconds) {
  while (const std::optional<std::string> line = worker.read_line(seconds)) {
    if (std::optional<Reply> reply = decode_reply(*line)) {
      return reply;
    }
  }
  return std::nullopt;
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
  return take_turn(1, 1, core).value();
}

void Sampler::launch() {
  try {
    refuse_if_unfit();
  } catch (const NoTime&) {
    return;
  }
  start_worker();
  worker_->send(encode(Request{.action = "greet"}));
}

void Sampler::await_launch() {
  if (worker_ && read_reply(*worker_, untimed_limit(experiment_.sampling))) {
    worker_->signal(SIGSTOP);
  } else {
    retire();
  }
}

void Sampler::retire() {
  worker_.reset();
  is_set_up_ = false;
}

std::optional<Sample> Sampler::take_turn(std::size_t turn, std::size_t turns,
                                         std::optional<int> core) {
  try {
    refuse_if_unfit();
    std::optional<Sample> sample = measure(static_cast<double>(turn) / turns, turn == 1, core);
    if (sample && !fits_beside_others()) {
      retire();
    } else {
      // Idle threads of OpenMP and OpenBLAS spin, which would slow the next worker.
      worker_->signal(SIGSTOP);
    }
    return sample;
  } catch (const NoTime& reason) {
    retire();
    return Sample{.status = reason.status, .note = one_line(reason.note)};
  }
}

/// All workers of a point must fit in memory together, beside the one that is running.
bool Sampler::fits_beside_others() const {
  return peak_bytes_ <= this_machine().memory_bytes / (4 * planned_.implementations.size());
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
  const auto& memory =
      implementation_.memory ? implementation_.memory : experiment_.workload->memory;
  const double needed = memory ? memory(point) : 0;
  if (needed > this_machine().memory_bytes) {
    throw NoTime{Status::unsupported,
                 fmt::format("needs about {:.1f} GB of memory, and this machine has {:.1f} GB",
                             needed / 1e9, this_machine().memory_bytes / 1e9)};
  }
}

void Sampler::start_worker() {
  Command command{.program = program_, .arguments = {"worker"}, .sheltered = true};
  command.environment = without_google_settings();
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
}

void Sampler::set_up() {
  if (!worker_) {
    start_worker();
  }
  worker_->signal(SIGCONT);
  const Workload& workload = *experiment_.workload;
  ask({.action = "prepare",
       .workload = workload.name,
       .implementation = implementation_.name,
       .point = planned_.given.values,
       .seed = input_seed(workload, planned_.point, experiment_.seed)},
      untimed_limit(experiment_.sampling), "the set-up");
  is_set_up_ = true;
}

bool Sampler::is_warm(const Timing& first_call) const {
  const bool is_paper = implementation_.role == Implementation::Role::paper;
  return first_call.seconds >= std::max(experiment_.sampling.sample_time,
                                        is_paper ? warm_paper_call_seconds : warm_call_seconds);
}

Reply Sampler::ask(const Request& request, double limit, const std::string& stage) {
  worker_->send(encode(request));
  const std::optional<Reply> received = read_reply(*worker_, limit + message_seconds);
  if (worker_->ends_within(limit + message_seconds)) {
    throw NoTime{Status::crashed,
                 fmt::format("{} ended with {}", stage, worker_->wait().value_or("exit status 0"))};
  }
  Reply reply = received.value_or(Reply{});
  if (!received || reply.timing.seconds > limit) {
    throw NoTime{Status::timeout, fmt::format("{} took over {}", stage, format_seconds(limit))};
  }
  peak_bytes_ = std::max(peak_bytes_, reply.peak_bytes);
  is_absent_ = reply.status == absent_status;
  if (reply.status != status_name(Status::ok)) {
    const bool has_thrown = reply.status == status_name(Status::crashed);
    throw NoTime{is_absent_ ? Status::crashed : parse_status(reply.status),
                 reply.note + (has_thrown ? ", in " + stage : "")};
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
void Sampler::time_until(double seconds, bool observe, Timing& total) {
  while (total.iterations == 0 || total.seconds < seconds) {
    const double calls = std::ceil(1.02 * (seconds - total.seconds) / call_seconds_);
    total += time(std::max(1.0, calls), observe);
  }
}

void Sampler::wake_worker(std::optional<int> core) {
  if (core && (threads_ == 1 || lacks_cores_)) {
    pin(worker_->id(), *core);
  }
  worker_->signal(SIGCONT);
}

/// Times calls until `share` of the sample is done.
std::optional<Sample> Sampler::measure(double share, bool is_first_turn, std::optional<int> core) {
  const double sample_time = experiment_.sampling.sample_time;
  if (is_set_up_) {
    wake_worker(core);
  } else {
    set_up();
    wake_worker(core);
    probe_ = time(1, true);
    if (is_warm(probe_)) {
      return check_and_describe(probe_, probe_);
    }
  }
  if (is_first_turn) {
    timed_ = {};
    observed_.reset();
    // The timed calls come last, so that it is their answer that is checked.
    if (!lacks_cores_ &&
        call_seconds_ < std::min(probe_.reports * seconds_per_report, slow_call_seconds)) {
      observed_ = probe_.phases.empty() ? probe_ : Timing{};
      if (!probe_.phases.empty()) {
        time_until(observed_share * sample_time, true, *observed_);
      }
    }
  }
  const bool is_last_turn = share >= 1 || !fits_beside_others();
  time_until(is_last_turn ? sample_time : share * sample_time, !observed_ && probe_.reports > 0,
             timed_);
  if (!is_last_turn) {
    return std::nullopt;
  }
  return check_and_describe(timed_, observed_.value_or(timed_));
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

std::optional<int> current_core() {
  const int core = sched_getcpu();
  return core >= 0 ? std::optional(core) : std::nullopt;
}

}  // namespace residua::bench
