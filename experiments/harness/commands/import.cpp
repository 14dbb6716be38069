#include <fmt/format.h>

#include <algorithm>
#include <ranges>
#include <set>

#include "experiments/harness/commands/commands.hpp"
#include "experiments/harness/commands/report.hpp"
#include "experiments/harness/google/results.hpp"
#include "experiments/harness/store/csv_files.hpp"
#include "experiments/harness/store/folder.hpp"
#include "experiments/harness/store/provenance.hpp"
#include "experiments/harness/system/build.hpp"
#include "text/file.hpp"
#include "text/text.hpp"

namespace residua::bench {
namespace {

/// The parts of a benchmark's name that say how it is timed, and are no arguments.
const Names google_settings = {"iterations", "repeats", "min_time", "min_warmup_time"};

/// A spreadsheet would take a cell with one of these signs first for a formula.
std::string as_cell(const std::string& name) {
  const std::string cell(text::trim(one_line(name)));
  return cell.empty() || text::is_one_of(cell.front(), "=+-@") ? "_" + cell : cell;
}

/// "BM_sort<int>/size:8/64/real_time" is the implementation "BM_sort<int>/real_time" at the point
/// size = 8, arg2 = 64.
Series series_of(const GoogleBenchmark& benchmark, Names& parameters) {
  Series series{0, {}, "", benchmark.samples};
  Names rest;
  for (const auto range : std::views::split(benchmark.name.text, '/')) {
    const std::string part(range.begin(), range.end());
    const std::string value = part.substr(part.rfind(':') + 1);
    const std::string label = part.substr(0, value == part ? 0 : part.rfind(':'));
    if (rest.empty() || !text::is_digits(value.substr(value.starts_with('-') ? 1 : 0)) ||
        contains(google_settings, label)) {
      rest.push_back(part);
      continue;
    }
    std::string name =
        label.empty() ? fmt::format("arg{}", series.point.values.size() + 1) : as_cell(label);
    while (series.point.has(name) || is_fixed_column(name)) {
      name += "_arg";
    }
    series.point.values[name] = value;
    if (!contains(parameters, name)) {
      parameters.insert(parameters.end() - 1, name);
    }
  }
  series.point.values.emplace("threads", "1");
  series.implementation = as_cell(join(rest, "/"));
  return series;
}

/// What stands before the benchmark's arguments and template arguments, as a folder's name.
std::string experiment_name(const std::string& benchmark) {
  std::string name = benchmark.substr(0, std::min<std::size_t>(benchmark.find_first_of("/<"), 90));
  std::ranges::replace_if(
      name, [](char c) { return !text::is_letter(c) && !text::is_digit(c); }, '_');
  return name.empty() || name == shards_folder ? name + "_" : name;
}

/// The benchmarks of one experiment.
struct Family {
  Names parameters = {"threads"};
  std::vector<Point> points;
  std::vector<Series> series;

  void add(const GoogleBenchmark& benchmark) {
    Series added = series_of(benchmark, parameters);
    added.point_index = std::ranges::find(points, added.point) - points.begin();
    if (added.point_index == points.size()) {
      points.push_back(added.point);
    }
    const auto is_taken = [&](const Series& each) {
      return each.point_index == added.point_index && each.implementation == added.implementation;
    };
    for (BenchmarkName name{added.implementation, 2}; std::ranges::any_of(series, is_taken);
         ++name.number) {
      added.implementation = name.shown();
    }
    series.push_back(std::move(added));
  }
};

Node text_entry(const char* key, const std::string& value) {
  return {.kind = Node::Kind::text, .key = key, .value = value};
}

Node table_node(const char* name, const char* title, std::vector<Node> columns) {
  return {
      .kind = Node::Kind::map,
      .children = {text_entry("name", name),
                   text_entry("title", title),
                   {.kind = Node::Kind::list, .key = "columns", .children = std::move(columns)}}};
}

StoredExperiment experiment_of(const std::string& name, Family family) {
  Workload workload{.name = google_workload, .help = "", .parameters = {}};
  for (const std::string& parameter : family.parameters) {
    workload.parameters.push_back({.name = parameter, .help = "", .kind = Parameter::Kind::text});
  }
  Experiment experiment;
  experiment.name = experiment.title = name;
  experiment.workload = &workload;
  experiment.sampling = {.repetitions = 1, .sample_time = 0, .timeout = 0};
  std::vector<Node> times;
  std::vector<Node> counts;
  std::set<std::pair<std::string, std::string>> counted_columns;
  for (Series& series : family.series) {
    const std::string& owner = series.implementation;
    if (!contains(experiment.implementations, owner)) {
      experiment.implementations.push_back(owner);
      workload.implementations.push_back({owner, "", Implementation::Role::candidate, nullptr});
      times.push_back({.kind = Node::Kind::map, .children = {text_entry("time", owner)}});
    }
    experiment.points.push_back({series.point, series.point, {owner}});
    experiment.sampling.repetitions =
        std::max(experiment.sampling.repetitions, series.samples.size());
    for (Sample& sample : series.samples) {
      for (const auto& [counter, value] : std::exchange(sample.counters, {})) {
        std::string column = as_cell(counter);
        while (is_fixed_column(column) || contains(family.parameters, column) ||
               sample.counters.contains(column)) {
          column += "_counter";
        }
        sample.counters[column] = value;
        if (!contains(workload.counters, column)) {
          workload.counters.push_back(column);
        }
        if (counted_columns.emplace(owner, column).second) {
          counts.push_back({.kind = Node::Kind::map,
                            .children = {text_entry("counter", column), text_entry("of", owner)}});
        }
      }
    }
  }
  Node tables{
      .kind = Node::Kind::list, .key = "tables", .children = {table_node("time", "Time", times)}};
  if (!counts.empty()) {
    tables.children.push_back(table_node("counters", "Counters of the last repetition", counts));
  }
  experiment.outputs = {.kind = Node::Kind::map, .children = {tables}};
  return {record_of(experiment), std::move(family.series)};
}

}  // namespace

int import_command(const std::filesystem::path& file, const std::filesystem::path& out,
                   const std::string& revision) {
  GoogleResults results = parse_google_results(text::read_bytes(file), text::display_name(file));
  if (results.benchmarks.empty()) {
    throw InvalidInput(file.string() + " has no results of any benchmark");
  }
  RunRecord& run = results.run;
  run.version = build::version;
  run.revision = revision.empty() ? run.revision : one_line(revision);
  run.started = run.started.empty() ? timestamp() : run.started;
  run.profile = "imported";
  std::map<std::string, Family> families;
  std::size_t single = 0;
  for (const GoogleBenchmark& benchmark : results.benchmarks) {
    const std::string name = experiment_name(benchmark.name.text);
    if (!families.contains(name)) {
      run.experiments.push_back(name);
    }
    families[name].add(benchmark);
    single += benchmark.samples.size() == 1 && benchmark.samples[0].seconds ? 1 : 0;
  }
  std::vector<StoredExperiment> experiments;
  experiments.reserve(families.size());
  for (auto& [name, family] : families) {
    experiments.push_back(experiment_of(name, std::move(family)));
  }

  make_folder(out);
  const FolderLock lock(out);
  if (!is_unused(out)) {
    throw InvalidInput(out.string() + " is not empty; give --out a new folder");
  }
  for (const StoredExperiment& experiment : experiments) {
    write_experiment(out, experiment, "");
  }
  run.finished = run.started;
  write_run_record(out, run);

  if (single > 0) {
    results.notices.push_back(
        fmt::format("there is only one sample of {}, which gives no confidence interval and so no "
                    "verdict. Pass --benchmark_repetitions=10, and do not ask for aggregates only",
                    counted(single, "benchmark")));
  }
  results.notices.emplace_back(unverified_warning);
  for (const std::string& notice : results.notices) {
    fmt::print(stderr, "warning: {}\n", notice);
  }
  // A benchmark's failure is a finding of the run, and no failure of the import.
  conclude_run(out, /*with_report=*/false);
  return exit_done;
}

}  // namespace residua::bench
