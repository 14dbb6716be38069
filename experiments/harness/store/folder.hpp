#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "experiments/harness/sample.hpp"
#include "experiments/harness/store/records.hpp"
#include "experiments/harness/system/clock.hpp"
#include "experiments/harness/system/files.hpp"

namespace residua::bench {

/// The folder in which `submit` keeps the shards of the run around it.
inline constexpr const char* shards_folder = "shards";

struct StoredExperiment {
  ExperimentRecord record;
  std::vector<Series> series;
};

/// Whether the folder is missing, or holds nothing but scratch files and the entry `allowed`.
bool is_unused(const std::filesystem::path& folder, const std::string& allowed = {});

/// The experiments of a run, leaving out those that it did not get to create and a torn last line.
std::vector<StoredExperiment> read_experiments(const std::filesystem::path& run_folder,
                                               const RunRecord& run);

/// read_experiments that throws InvalidInput if a finished run has lost samples since.
std::vector<StoredExperiment> read_checked_experiments(const std::filesystem::path& run_folder,
                                                       const RunRecord& run);

/// Writes all of an experiment's folder. Its record comes last, and marks the others as whole.
void write_experiment(const std::filesystem::path& run_folder, const StoredExperiment& experiment,
                      const std::string& published_csv);

/// Writes what comes from the config: the published numbers, and then the record.
void write_declarations(const std::filesystem::path& run_folder, const ExperimentRecord& record,
                        const std::string& published_csv);

void write_summary(const std::filesystem::path& run_folder, const StoredExperiment& experiment);

/// An experiment's samples.csv, open for more.
class SampleLog {
 public:
  /// Cuts off a torn last line.
  SampleLog(const std::filesystem::path& run_folder, ExperimentRecord record);

  /// Writes the last sample of `series`. Throws std::system_error if it does not fit.
  void append(const Series& series);

  /// Waits until all samples are on the disk, and reads them back.
  StoredExperiment read() const;

 private:
  void flush() const;

  ExperimentRecord record_;
  std::filesystem::path path_;
  Descriptor file_;
  Stopwatch flushed_;
};

}  // namespace residua::bench
