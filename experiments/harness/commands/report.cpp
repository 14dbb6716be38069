#include "experiments/harness/commands/report.hpp"

#include <fmt/format.h>

#include <cstdio>
#include <map>

#include "experiments/harness/commands/commands.hpp"
#include "experiments/harness/commands/revise.hpp"
#include "experiments/harness/point.hpp"
#include "experiments/harness/store/folder.hpp"
#include "experiments/harness/system/python.hpp"

namespace residua::bench {
namespace {

namespace fs = std::filesystem;

void make_page(const char* page, const std::string& module, const Names& arguments) {
  Command command = python_module(module, arguments);
  command.shares_terminal = true;
  std::fflush(stdout);
  if (const std::optional<std::string> failure = Process(command).wait()) {
    throw Error(
        fmt::format("the {} is not made: {} ended with {}", page, command.program, *failure));
  }
}

void make_report(const fs::path& folder) {
  make_page("report", "residua_report", {absolute(folder)});
}

/// Returns whether no row has failed.
bool print_outcome(const fs::path& folder) {
  std::map<Status, std::size_t> counts;
  bool passed = true;
  for (const auto& [record, all] : read_experiments(folder, read_run_record(folder))) {
    for (const Series& series : all) {
      ++counts[series.status()];
      passed = passed && !is_failure(series.status());
      if (is_failure(series.status()) || series.status() == Status::timeout) {
        fmt::print(stderr, "{}: {}, {} at {}: {}\n", status_name(series.status()), record.name,
                   series.implementation, describe_point(record.parameters, series.point),
                   series.samples.back().note);
      }
    }
  }
  Names parts;
  for (const auto& [status, count] : counts) {
    parts.push_back(fmt::format("{} {}", count, status_name(status)));
  }
  fmt::print("Rows in {}: {}\n", folder.string(), parts.empty() ? "none" : join(parts));
  return passed;
}

}  // namespace

int conclude_run(const fs::path& folder, bool with_report) {
  const bool passed = print_outcome(folder);
  try {
    if (with_report) {
      make_report(folder);
    }
  } catch (const std::exception& error) {
    fmt::print(stderr,
               "{2}: {0}\nThe samples are safe. `{2} report {1}` tries again, "
               "and RESIDUA_PYTHON can name a Python that has matplotlib and Jinja2.\n",
               error.what(), folder.string(), program_name());
    return passed ? exit_bad_input : exit_failed;
  }
  return passed ? exit_done : exit_failed;
}

int report_command(const fs::path& folder, const Paths& configs) {
  const RunRecord run = read_run_record(folder);
  if (!configs.empty()) {
    revise_run(folder, run, load_experiments(configs, run.profile));
  }
  if (!run.finished) {
    // A run that was killed has samples that its summaries lack.
    try {
      const FolderLock lock(folder);
      for (const StoredExperiment& experiment : read_experiments(folder, run)) {
        write_summary(folder, experiment);
      }
    } catch (const FolderInUse&) {
      fmt::print(stderr, "The run is still going on; this reports the rounds it has ended.\n");
    }
  }
  make_report(folder);
  return exit_done;
}

int history_command(const Paths& folders, const fs::path& out, double threshold) {
  Names arguments = {out, fmt::format("{}", threshold)};
  arguments.insert(arguments.end(), folders.begin(), folders.end());
  make_page("history", "residua_report.history", arguments);
  return exit_done;
}

}  // namespace residua::bench
