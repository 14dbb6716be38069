#include "experiments/harness/measure/runner.hpp"

#include <fmt/core.h>

#include <chrono>
#include <map>
#include <utility>

#include "experiments/harness/measure/sampler.hpp"
#include "experiments/harness/point.hpp"
#include "experiments/harness/store/folder.hpp"
#include "experiments/harness/system/signals.hpp"
#include "residua/core/detail/observe.hpp"

namespace residua::bench {
namespace {

class Runner {
 public:
  Runner(const Experiment& experiment, SampleLog& log) : experiment_(experiment), log_(log) {
    for (Series& series : log.read().series) {
      earlier_[{series.point_index, series.implementation}] = std::move(series.samples);
    }
  }

  std::string describe(const Point& point) const {
    return describe_point(names_of(experiment_.workload->parameters), point);
  }

  /// The implementations take turns, so that a drift of the machine's speed hits all alike.
  void measure_point(std::size_t index) {
    const PlannedPoint& planned = experiment_.points[index];
    const std::size_t repetitions = experiment_.sampling.repetitions;
    std::vector<Series> all;
    std::vector<Sampler> samplers;
    for (const std::string& name : planned.implementations) {
      all.push_back({index, planned.point, name, std::move(earlier_[{index, name}])});
      samplers.emplace_back(experiment_, planned, name);
    }
    for (std::size_t round = 0; round < repetitions; ++round) {
      for (std::size_t i = 0; i < all.size(); ++i) {
        if (all[i].samples.size() == round && !all[i].is_complete(repetitions)) {
          extend(all[i], samplers[i]);
        }
      }
    }
    for (const Series& series : all) {
      if (series.status() == Status::timeout) {
        timeouts_[series.implementation].push_back(series.point);
      }
    }
  }

 private:
  void extend(Series& series, Sampler& sampler) {
    throw_if_interrupted();
    const std::optional<Sample> skip = reason_to_skip(series);
    series.samples.push_back(skip ? *skip : sampler.take());
    log_.append(series);
  }

  std::optional<Sample> reason_to_skip(const Series& series) {
    for (const Point& smaller : timeouts_[series.implementation]) {
      if (is_at_least(*experiment_.workload, series.point, smaller)) {
        return Sample{Status::skipped, "timed out at " + describe(smaller)};
      }
    }
    return std::nullopt;
  }

  const Experiment& experiment_;
  SampleLog& log_;
  std::map<std::pair<std::size_t, std::string>, std::vector<Sample>> earlier_;
  std::map<std::string, std::vector<Point>> timeouts_;
};

}  // namespace

std::vector<Assignment> assign(const std::vector<Experiment>& experiments, Shard shard) {
  std::vector<Assignment> assignments;
  std::size_t position = 0;
  for (const Experiment& experiment : experiments) {
    assignments.push_back({experiment});
    for (std::size_t i = 0; i < experiment.points.size(); ++i) {
      if (shard.holds(position++)) {
        assignments.back().point_indices.push_back(i);
      }
    }
  }
  return assignments;
}

void measure_experiment(const Assignment& assignment, const std::filesystem::path& run_folder,
                        Progress& progress) {
  const auto start = std::chrono::steady_clock::now();
  const Experiment& experiment = assignment.experiment;
  SampleLog log(run_folder, read_experiment_record(run_folder / experiment.name));
  Runner runner(experiment, log);
  try {
    for (const std::size_t index : assignment.point_indices) {
      progress.step(experiment.name + ": " + runner.describe(experiment.points[index].point));
      runner.measure_point(index);
    }
  } catch (const Interrupted&) {
    write_summary(run_folder, log.read());
    throw;
  }
  write_summary(run_folder, log.read());
  progress.announce(fmt::format("{}: {} in {:.1f} s", experiment.name,
                                counted(assignment.point_indices.size(), "point"),
                                detail::seconds_since(start)));
}

}  // namespace residua::bench
