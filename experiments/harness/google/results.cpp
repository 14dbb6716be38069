#include "experiments/harness/google/results.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>
#include <set>

#include "text/encoding.hpp"
#include "text/text.hpp"

namespace residua::bench {
namespace {

using Json = nlohmann::json;

const std::map<std::string, double> time_units = {
    {"ns", 1e-9}, {"us", 1e-6}, {"ms", 1e-3}, {"s", 1}};
/// Every other number of a run is a counter.
const Names own_numbers = {"family_index", "per_family_instance_index",
                           "repetitions",  "repetition_index",
                           "threads",      "iterations",
                           "real_time",    "cpu_time"};

/// Google Benchmark writes NaN and Infinity as bare words, and most bytes of a label as they are.
/// Neither is JSON.
std::string as_json(std::string_view rest) {
  std::string json;
  while (!rest.empty()) {
    if (rest.front() == '"') {
      std::size_t end = 1;
      while (end < rest.size() && rest[end] != '"') {
        end += rest[end] == '\\' ? 2 : 1;
      }
      json += text::as_utf8(one_line(std::string(rest.substr(0, end + 1))));
      rest.remove_prefix(std::min(end + 1, rest.size()));
    } else if (std::ranges::any_of(
                   std::array{"NaN", "-NaN", "Infinity", "-Infinity"},
                   [&](const char* word) { return text::take_prefix(rest, word); })) {
      json += "null";
    } else {
      json += rest.front();
      rest.remove_prefix(1);
    }
  }
  return json;
}

/// A counter may be named like one of the run's own fields, and is then written after that.
Json parse_with_first_keys(const std::string& text, std::set<std::string>& notices) {
  std::set<std::string> keys;
  return Json::parse(as_json(text), [&](int depth, Json::parse_event_t event, const Json& value) {
    constexpr int depth_of_fields = 3;
    if (event == Json::parse_event_t::object_start) {
      keys.clear();
    } else if (event == Json::parse_event_t::key && depth == depth_of_fields &&
               !keys.insert(value.get<std::string>()).second) {
      notices.insert(fmt::format("the counter {} is left out, since a field has that name",
                                 quote(value.get<std::string>())));
      return false;
    }
    return true;
  });
}

Sample sample_of(const Json& run, std::set<std::string>& notices) {
  if (run.value("error_occurred", false)) {
    return {Status::crashed, one_line("it reported an error: " + run.value("error_message", ""))};
  }
  if (run.value("skipped", false)) {
    return {Status::skipped, one_line("it skipped itself: " + run.value("skip_message", ""))};
  }
  const std::string unit = run.at("time_unit");
  if (!time_units.contains(unit)) {
    throw InvalidInput(unknown_name("time_unit", unit, {"ns", "us", "ms", "s"}));
  }
  const Json& time = run.at("real_time");
  if (time.is_null() || time.get<double>() <= 0) {
    return {Status::unsupported, "its time is not a number above 0"};
  }
  Sample sample{.seconds = time.get<double>() * time_units.at(unit)};
  if (const Json& cpu_time = run.at("cpu_time"); !cpu_time.is_null()) {
    sample.cpu_seconds = cpu_time.get<double>() * time_units.at(unit);
  }
  if (run.contains("aggregate_name")) {
    sample.note = fmt::format("the {} of {} repetitions", run["aggregate_name"].get<std::string>(),
                              run.value("repetitions", 0));
  } else {
    sample.iterations = run.at("iterations").get<double>();
    sample.note = run.contains("label") ? one_line("label: " + run.value("label", "")) : "";
  }
  for (const auto& field : run.items()) {
    if (field.value().is_number() && !contains(own_numbers, field.key())) {
      sample.counters[field.key()] = field.value();
    } else if (field.value().is_null()) {
      notices.insert(fmt::format("{} is left out where it is NaN or infinite", quote(field.key())));
    }
  }
  return sample;
}

/// The runs of one benchmark, which need not follow each other in the file.
struct Runs {
  std::string name;
  /// In the program, and where that is not given in the file.
  std::tuple<int, int, std::size_t> position;
  std::vector<Sample> repetitions = {};
  std::map<std::string, Sample> aggregates = {};

  std::vector<Sample> samples() const {
    if (repetitions.empty()) {
      return {aggregates.contains("median") ? aggregates.at("median") : aggregates.at("mean")};
    }
    const auto failure = std::ranges::find_if(
        repetitions, [](const Sample& each) { return each.status != Status::ok; });
    return {repetitions.begin(), failure == repetitions.end() ? failure : failure + 1};
  }
};

std::vector<GoogleBenchmark> benchmarks_of(const Json& entries, std::set<std::string>& notices) {
  std::map<std::tuple<int, int, std::string>, Runs> all;
  for (const Json& run : entries.get_ref<const Json::array_t&>()) {
    const std::string name = run.contains("run_name") ? run["run_name"] : run.at("name");
    const std::string aggregate = run.value("aggregate_name", "");
    if (!contains({"", "mean", "median", "stddev", "cv"}, aggregate)) {
      notices.insert(fmt::format("the aggregate {} is left out", quote(aggregate)));
    }
    if (!aggregate.empty() && aggregate != "median" && aggregate != "mean") {
      continue;
    }
    const int family = run.value("family_index", 0);
    const int instance = run.value("per_family_instance_index", 0);
    Runs& runs =
        all.try_emplace({family, instance, name}, Runs{name, {family, instance, all.size()}})
            .first->second;
    try {
      (aggregate.empty() ? runs.repetitions.emplace_back() : runs.aggregates[aggregate]) =
          sample_of(run, notices);
    } catch (const std::exception& error) {
      throw InvalidInput(fmt::format("in the benchmark {}, {}", quote(name), error.what()));
    }
  }
  std::map<decltype(Runs::position), const Runs*> ordered;
  for (const auto& [key, runs] : all) {
    ordered[runs.position] = &runs;
  }
  std::vector<GoogleBenchmark> benchmarks;
  std::map<std::string, std::size_t> counts;
  benchmarks.reserve(all.size());
  for (const auto& [position, runs] : ordered) {
    benchmarks.push_back({{runs->name, ++counts[runs->name]}, runs->samples()});
  }
  return benchmarks;
}

RunRecord run_of(const Json& context) {
  RunRecord run;
  run.verified = false;
  run.revision = one_line(context.value("revision", "unknown"));
  run.started = context.value("date", "");
  run.machine.host = context.value("host_name", "");
  run.machine.cores = context.value("num_cpus", 0U);
  // The file does not name the CPU's model, but its caches tell most models apart.
  Names caches;
  for (const Json& cache : context.value("caches", Json::array())) {
    caches.push_back(std::to_string(cache.value("size", std::uint64_t{0}) / 1024));
  }
  run.machine.cpu = caches.empty()
                        ? "unknown CPU"
                        : fmt::format("a CPU with caches of {} KiB", join(caches, " + "));
  run.libraries = {
      {.name = google_workload,
       .title = "Google Benchmark",
       .available = true,
       .version = context.value("library_version", "1.8 or older"),
       .vector_instructions = "unknown",
       .details = fmt::format("A {} build.", context.value("library_build_type", "unknown"))}};
  return run;
}

}  // namespace

std::string clock_of_threads(const RunRecord& run) {
  const auto library = std::ranges::find(run.libraries, google_workload, &LibraryBuild::name);
  return library == run.libraries.end()
             ? ""
             : "threads as timed by Google Benchmark " + library->version;
}

GoogleResults parse_google_results(const std::string& text, const std::string& file) {
  try {
    std::set<std::string> notices;
    const Json json = parse_with_first_keys(text, notices);
    if (!json.is_object() || !json.contains("benchmarks")) {
      throw InvalidInput("it has no list 'benchmarks'");
    }
    GoogleResults results{run_of(json.value("context", Json::object())),
                          benchmarks_of(json["benchmarks"], notices),
                          {}};
    results.notices.assign(notices.begin(), notices.end());
    return results;
  } catch (const std::exception& error) {
    throw InvalidInput(
        fmt::format("{} is not the JSON that --benchmark_out=FILE writes, or is cut short: {}",
                    file, one_line(error.what())));
  }
}

}  // namespace residua::bench
