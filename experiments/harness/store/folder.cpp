#include "experiments/harness/store/folder.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <utility>

#include "experiments/harness/store/csv_files.hpp"

namespace residua::bench {
namespace {

namespace fs = std::filesystem;

constexpr const char* samples_file = "samples.csv";
constexpr const char* summary_file = "summary.csv";

/// A written sample survives the process at once. Waiting for the disk too would take longer than
/// a sample does, so a power cut may lose this many seconds of them.
constexpr double flush_seconds = 5;

std::string whole_lines(const fs::path& file) {
  std::string text = read_file(file);
  text.resize(text.rfind('\n') + 1);
  return text;
}

/// Empty if the samples are all that the plan and the summary speak of.
std::string loss_in(const fs::path& folder, const StoredExperiment& experiment, bool is_shard) {
  const auto& [record, series] = experiment;
  if (!read_file(folder / samples_file).ends_with('\n')) {
    return "its last line is cut short";
  }
  if (!is_shard && series.size() != record.planned_rows) {
    return fmt::format("it has samples for {} of the {} planned", series.size(),
                       counted(record.planned_rows, "row"));
  }
  const fs::path summary = folder / summary_file;
  return exists(summary) ? difference_from_summary(record, series, read_file(summary), summary)
                         : "summary.csv, which counts its samples, is missing";
}

}  // namespace

bool is_unused(const fs::path& folder, const std::string& allowed) {
  return !exists(folder) ||
         std::all_of(fs::directory_iterator(folder), {}, [&](const fs::directory_entry& entry) {
           const fs::path name = entry.path().filename();
           return is_scratch_file(name) || name == allowed || name == "lost+found";
         });
}

std::vector<StoredExperiment> read_experiments(const fs::path& run_folder, const RunRecord& run) {
  std::vector<StoredExperiment> experiments;
  for (const std::string& name : run.experiments) {
    const fs::path folder = run_folder / name;
    if (!run.finished && !exists(folder / experiment_file)) {
      continue;
    }
    ExperimentRecord record = read_experiment_record(folder);
    if (record.name != name) {
      throw InvalidInput(folder.string() + " holds the experiment '" + record.name + "'");
    }
    const fs::path file = folder / samples_file;
    std::vector<Series> series = parse_samples(record, whole_lines(file), file);
    experiments.push_back({std::move(record), std::move(series)});
  }
  return experiments;
}

std::vector<StoredExperiment> read_checked_experiments(const fs::path& run_folder,
                                                       const RunRecord& run) {
  std::vector<StoredExperiment> experiments = read_experiments(run_folder, run);
  for (const StoredExperiment& experiment : experiments) {
    const fs::path folder = run_folder / experiment.record.name;
    const std::string loss = run.finished ? loss_in(folder, experiment, run.shard.has_value()) : "";
    if (!loss.empty()) {
      throw InvalidInput(fmt::format("{} is damaged or truncated: {}. Restore it, or measure again",
                                     (folder / samples_file).string(), loss));
    }
  }
  return experiments;
}

void write_experiment(const fs::path& run_folder, const StoredExperiment& experiment,
                      const std::string& published_csv) {
  const ExperimentRecord& record = experiment.record;
  const fs::path folder = run_folder / record.name;
  make_folder(folder);
  write_file(folder / samples_file, samples_text(record, experiment.series));
  write_summary(run_folder, experiment);
  write_declarations(run_folder, record, published_csv);
}

void write_declarations(const fs::path& run_folder, const ExperimentRecord& record,
                        const std::string& published_csv) {
  const fs::path folder = run_folder / record.name;
  if (record.has_published) {
    write_file(folder / published_file, published_csv);
  }
  write_file(folder / experiment_file, record.text);
}

void write_summary(const fs::path& run_folder, const StoredExperiment& experiment) {
  write_file(run_folder / experiment.record.name / summary_file,
             summary_text(experiment.record, experiment.series));
}

SampleLog::SampleLog(const fs::path& run_folder, ExperimentRecord record)
    : record_(std::move(record)),
      path_(run_folder / record_.name / samples_file),
      file_(open(path_.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC)) {
  if (file_.get() < 0 || ftruncate(file_.get(), std::ssize(whole_lines(path_))) != 0) {
    throw_errno("cannot write " + path_.string());
  }
}

void SampleLog::append(const Series& series) {
  if (!write_all(file_.get(), sample_line(record_, series, series.samples.size() - 1))) {
    throw_errno("cannot write " + path_.string());
  }
  if (flushed_.seconds() > flush_seconds) {
    flush();
    flushed_ = {};
  }
}

StoredExperiment SampleLog::read() const {
  flush();
  return {record_, parse_samples(record_, whole_lines(path_), path_)};
}

void SampleLog::flush() const {
  if (fdatasync(file_.get()) != 0) {
    throw_errno("cannot write " + path_.string());
  }
}

}  // namespace residua::bench
