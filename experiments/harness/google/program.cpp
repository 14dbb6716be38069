#include "experiments/harness/google/program.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>

#include "experiments/harness/statistics.hpp"
#include "experiments/harness/system/clock.hpp"
#include "experiments/harness/system/process.hpp"
#include "text/encoding.hpp"
#include "text/text.hpp"

namespace residua::bench {
namespace {

/// How a process has ended: `status` is ok, crashed or timeout.
struct Ending {
  Sample outcome;
  Names lines;
  bool has_blocked = true;
};

Ending run_to_end(Command command, double timeout) {
  command.environment = without_google_settings();
  Process process(command);
  process.close_input();
  const Stopwatch start;
  Ending ending;
  while (const auto line = process.read_line(timeout - start.seconds())) {
    ending.lines.push_back(*line);
    if (start.seconds() > timeout) {
      break;
    }
  }
  if (!process.ends_within(timeout - start.seconds())) {
    ending.outcome = {Status::timeout, "it took over " + format_seconds(timeout)};
  } else if (const std::optional<std::string> failure = process.wait()) {
    const std::string last = ending.lines.empty() ? "" : ", after " + quote(ending.lines.back());
    ending.outcome = {Status::crashed, fmt::format("it ended with {}{}", *failure, last)};
  }
  ending.outcome.peak_bytes = process.peak_bytes();
  ending.has_blocked = process.has_blocked();
  return ending;
}

/// The extended regular expression that matches only `name`.
std::string exactly(const std::string& name) {
  std::string pattern = "^";
  for (const char c : name) {
    pattern.append(text::is_one_of(c, ".[\\()*+?{|^$") ? 1 : 0, '\\').push_back(c);
  }
  return pattern + "$";
}

bool has_threads(const std::string& name) {
  return name.find("/threads:") != name.npos && !name.ends_with("/threads:1");
}

/// Google Benchmark asks for one of these clocks wherever work goes to other threads or devices.
bool may_use_several_cores(const std::string& name) {
  return std::ranges::any_of(Names{"/real_time", "/manual_time", "/process_time"},
                             [&](const auto& mark) { return name.find(mark) != name.npos; }) ||
         has_threads(name);
}

class BenchmarkSource final : public SampleSource {
 public:
  BenchmarkSource(std::string program, BenchmarkName name, const Sampling& sampling)
      : program_(std::move(program)), name_(std::move(name)), sampling_(sampling) {
    if (Descriptor(mkstemp(file_.data())).get() < 0) {
      throw_errno("cannot make the file " + file_);
    }
  }
  ~BenchmarkSource() override { unlink(file_.c_str()); }

  Sample take(std::optional<int> core) override {
    std::filesystem::resize_file(file_, 0);
    // Only a time without a unit suits both version 1.7 and the later ones.
    const Names flags = {"--benchmark_filter=" + exactly(name_.text),
                         fmt::format("--benchmark_min_time={:.6f}", sampling_.sample_time),
                         "--benchmark_out=" + file_, "--benchmark_out_format=json"};
    core = may_use_several_cores(name_.text) ? std::nullopt : core;
    const Ending ending =
        run_to_end({.program = program_, .arguments = flags, .captures_errors = true, .core = core},
                   sampling_.timeout);
    if (ending.outcome.status != Status::ok) {
      return ending.outcome;
    }
    const std::string json = read_file(file_);
    const GoogleResults results =
        json.empty() ? GoogleResults{} : parse_google_results(json, "the output of " + program_);
    clock_ = has_threads(name_.text) ? clock_of_threads(results.run) : "";
    const std::vector<GoogleBenchmark>& all = results.benchmarks;
    const auto found =
        std::ranges::find(all, BenchmarkName{text::as_utf8(one_line(name_.text)), name_.number},
                          &GoogleBenchmark::name);
    is_absent_ = found == all.end();
    if (is_absent_) {
      return {Status::unsupported, "the program gave no result of this name"};
    }
    const Series series{0, {}, {}, found->samples};
    if (!series.has_time()) {
      return series.samples.back();
    }
    Sample sample{.seconds = estimate_median(series.values(&Sample::seconds)).median,
                  .peak_bytes = ending.outcome.peak_bytes};
    // One thread that never blocks is off its core only while another process has that.
    const std::vector<double> cpu_times = series.values(&Sample::cpu_seconds);
    if (core && !ending.has_blocked && !cpu_times.empty() && std::ranges::min(cpu_times) > 0) {
      sample.own_seconds = estimate_median(cpu_times).median;
    }
    return sample;
  }

  bool is_absent() const override { return is_absent_; }
  std::string clock() const override { return clock_; }

 private:
  std::string program_;
  BenchmarkName name_;
  Sampling sampling_;
  std::string file_ = std::filesystem::temp_directory_path() / "residua-XXXXXX";
  std::string clock_;
  bool is_absent_ = false;
};

}  // namespace

std::vector<BenchmarkName> list_benchmarks(const std::string& program, const std::string& filter,
                                           double timeout) {
  const auto list = [&](const std::string& pattern, bool quietly) {
    Ending ending =
        run_to_end({.program = program,
                    .arguments = {"--benchmark_list_tests=true", "--benchmark_filter=" + pattern},
                    .captures_errors = quietly},
                   timeout);
    if (ending.outcome.status != Status::ok) {
      throw Error(
          fmt::format("{} cannot list its benchmarks, as a Google Benchmark program would: {}",
                      program, ending.outcome.note));
    }
    return std::move(ending.lines);
  };
  // What the program prints even when nothing matches is no name.
  const Names chatter = list("^$", true);
  std::vector<BenchmarkName> names;
  std::map<std::string, std::size_t> counts;
  for (const std::string& line : list(filter.empty() ? "." : filter, false)) {
    if (!line.empty() && !contains(chatter, line)) {
      names.push_back({line, ++counts[line]});
    }
  }
  return names;
}

std::unique_ptr<SampleSource> open_benchmark(const std::string& program, const BenchmarkName& name,
                                             const Sampling& sampling) {
  return std::make_unique<BenchmarkSource>(program, name, sampling);
}

}  // namespace residua::bench
