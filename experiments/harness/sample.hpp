#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "residua/bench.hpp"

namespace residua::bench {

enum class Status { ok, wrong, timeout, crashed, skipped, unsupported, unavailable };

std::string status_name(Status status);
/// Throws InvalidInput if no status has that name.
Status parse_status(const std::string& name);

/// Whether a row with this status fails the run.
inline bool is_failure(Status status) {
  return status == Status::wrong || status == Status::crashed;
}

using NamedValues = std::map<std::string, double>;

/// One timed repetition, or the reason why there is none. Times are for one call.
struct Sample {
  Status status = Status::ok;
  std::string note = {};
  std::optional<double> seconds = {};
  std::optional<double> cpu_seconds = {};
  std::optional<double> projected_seconds = {};
  std::optional<double> iterations = {};
  std::optional<double> peak_bytes = {};
  std::optional<double> items = {};
  NamedValues phases = {};
  NamedValues counters = {};
  /// `seconds` without the time that other processes held the core, if that can be told.
  std::optional<double> own_seconds = {};
};

/// Times one thing in one build.
class SampleSource {
 public:
  virtual ~SampleSource() = default;

  /// One sample, or the reason why there is none. With `core`, work on one thread runs there.
  /// Throws Interrupted, and std::system_error if no process can be started.
  virtual Sample take(std::optional<int> core) = 0;
  /// Makes the next sample come from a new process.
  virtual void retire() {}
  /// Whether the last sample failed because the build does not have the thing.
  virtual bool is_absent() const = 0;
  /// What its times mean, if that can differ between builds. Known after a sample.
  virtual std::string clock() const { return {}; }
};

/// The samples of one implementation at one point. Only the last can be without a time.
struct Series {
  std::size_t point_index;
  Point point;
  std::string implementation;
  std::vector<Sample> samples = {};

  /// Requires a sample.
  Status status() const { return samples.back().status; }
  /// Whether there is a sample, and all have a time.
  bool has_time() const { return !samples.empty() && status() == Status::ok; }

  /// The values of one field, from the samples that have it.
  std::vector<double> values(std::optional<double> Sample::* field) const;
};

}  // namespace residua::bench
