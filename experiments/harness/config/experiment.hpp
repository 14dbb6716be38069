#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "experiments/harness/config/node.hpp"
#include "experiments/harness/strings.hpp"
#include "residua/bench.hpp"

namespace residua::bench {

inline constexpr std::size_t max_repetitions = 1000;

struct PlannedPoint {
  /// With defaults, and with files as the config names them: what results show.
  Point point;
  /// Only what the config gives, with files by their full path: what a worker is told.
  Point given;
  Names implementations;
  /// A product of the sweep may ask for fewer than the experiment does.
  std::size_t repetitions = 0;
};

struct Sampling {
  std::size_t repetitions = 15;
  double sample_time = 0.02;
  double timeout = 120;
  double budget = 0;  ///< seconds in all; what the planned samples leave goes to undecided claims
};

struct Published {
  std::string source;
  Names columns;  ///< those that hold numbers
  std::string csv;
};

/// A config under one profile, checked and with its sweep written out.
struct Experiment {
  std::string name;
  std::string place;
  std::string title;
  std::string description;
  std::string paper;
  std::string target_level;
  const Workload* workload = nullptr;
  Names implementations;
  std::vector<PlannedPoint> points;
  Sampling sampling;
  std::uint64_t seed = 1;
  double threshold = 0.1;
  std::optional<Published> published;
  /// A map of `tables`, `figures`, `claims`, `labels` and `about`, in the form that the report
  /// reads.
  Node outputs;

  /// The number of pairs of a point and an implementation.
  std::size_t rows() const;
};

/// The experiments of these files, and of the YAML files in and below these folders. Throws
/// InvalidInput, with file and line, for a mistake in any of their profiles.
std::vector<Experiment> load_experiments(const std::vector<std::filesystem::path>& configs,
                                         const std::string& profile);

}  // namespace residua::bench
