#include "experiments/harness/measure/round.hpp"

#include <algorithm>
#include <limits>
#include <map>

#include "experiments/harness/measure/sampler.hpp"
#include "experiments/harness/measure/stopping.hpp"
#include "experiments/harness/point.hpp"
#include "experiments/harness/store/folder.hpp"
#include "experiments/harness/system/signals.hpp"

namespace residua::bench {
namespace {

/// A sample is timed in up to this many turns. Each is long beside the refilling of a core's own
/// caches after another worker's turn.
constexpr double max_turns = 8;
constexpr double min_turn_seconds = 0.0025;

constexpr std::size_t no_round = std::numeric_limits<std::size_t>::max();

/// The plan's order, but with the points of one input together, since claims compare those.
std::vector<std::size_t> measuring_order(const Assignment& assignment) {
  const Experiment& experiment = assignment.experiment;
  std::map<std::uint64_t, std::size_t> first_with_seed;
  std::map<std::size_t, std::size_t> leaders;
  for (const std::size_t index : assignment.point_indices) {
    const std::uint64_t seed = input_seed(*experiment.workload, experiment.points[index].point, 0);
    leaders[index] = first_with_seed.emplace(seed, index).first->second;
  }
  std::vector<std::size_t> order = assignment.point_indices;
  std::ranges::stable_sort(order, {}, [&](std::size_t index) { return leaders[index]; });
  return order;
}

class Round {
 public:
  Round(const Assignment& assignment, const Look& look, SampleLog& log)
      : experiment_(assignment.experiment), look_(look), log_(log) {
    std::map<Rows::value_type, std::vector<Sample>> earlier;
    for (Series& series : log.read().series) {
      note_timeout(series);
      earlier[{series.point_index, series.implementation}] = std::move(series.samples);
    }
    for (const std::size_t index : measuring_order(assignment)) {
      const PlannedPoint& planned = experiment_.points[index];
      std::vector<Series>& point = points_.emplace_back();
      for (const std::string& name : planned.implementations) {
        point.push_back({index, planned.point, name, std::move(earlier[{index, name}])});
      }
      for (const Series* series : incomplete(point)) {
        number_ = std::min(number_, series->samples.size());
      }
    }
  }

  bool is_empty() const { return number_ == no_round; }

  void take(Progress& progress) {
    for (std::vector<Series>& point : points_) {
      std::vector<Series*> due = incomplete(point);
      std::erase_if(due, [&](const Series* series) { return series->samples.size() != number_; });
      if (!due.empty()) {
        progress.show(experiment_.name + ": " + describe(point.front().point));
        sample_in_turns(due);
      }
    }
  }

 private:
  std::vector<Series*> incomplete(std::vector<Series>& point) const {
    const std::size_t repetitions =
        std::min(experiment_.sampling.repetitions,
                 experiment_.points[point.front().point_index].repetitions);
    const std::size_t wanted = samples_at_look(planned_samples(point, repetitions), look_.number);
    std::vector<Series*> result;
    for (Series& series : point) {
      const bool is_asked =
          look_.number == 0 || look_.rows.contains({series.point_index, series.implementation});
      if (is_asked && !is_complete(series, wanted)) {
        result.push_back(&series);
      }
    }
    return result;
  }

  /// The implementations alternate on one core, so that a change in its speed hits all alike.
  void sample_in_turns(const std::vector<Series*>& due) {
    const PlannedPoint& planned = experiment_.points[due.front()->point_index];
    std::vector<Sampler> samplers;
    samplers.reserve(due.size());
    for (const Series* series : due) {
      samplers.emplace_back(experiment_, planned, series->implementation).launch();
    }
    for (Sampler& sampler : samplers) {
      sampler.await_launch();
    }
    // The threads of a worker that has just been woken can share a core for some milliseconds.
    const double most = planned.point.integer("threads") == 1 ? max_turns : 1;
    const auto turns = static_cast<std::size_t>(
        std::clamp(experiment_.sampling.sample_time / min_turn_seconds, 1.0, most));
    for (std::size_t turn = 1; turn <= turns; ++turn) {
      for (std::size_t i = 0; i < due.size(); ++i) {
        if (due[i]->samples.size() == number_) {
          throw_if_interrupted();
          const std::optional<Sample> skip = reason_to_skip(*due[i]);
          record(*due[i], skip ? skip : samplers[i].take_turn(turn, turns, core_));
        }
      }
    }
  }

  void record(Series& series, const std::optional<Sample>& sample) {
    if (sample) {
      series.samples.push_back(*sample);
      log_.append(series);
      note_timeout(series);
    }
  }

  void note_timeout(const Series& series) {
    if (series.status() == Status::timeout) {
      timeouts_[series.implementation].push_back(series.point);
    }
  }

  std::optional<Sample> reason_to_skip(const Series& series) {
    for (const Point& smaller : timeouts_[series.implementation]) {
      if (series.samples.empty() && is_at_least(*experiment_.workload, series.point, smaller)) {
        return Sample{Status::skipped, "timed out at " + describe(smaller)};
      }
    }
    return std::nullopt;
  }

  std::string describe(const Point& point) const {
    return describe_point(names_of(experiment_.workload->parameters), point);
  }

  const Experiment& experiment_;
  const Look& look_;
  SampleLog& log_;
  /// One for the whole round, since claims compare points too.
  std::optional<int> core_ = current_core();
  /// The series of each point.
  std::vector<std::vector<Series>> points_;
  /// The samples that a series has before this round, if it takes part.
  std::size_t number_ = no_round;
  std::map<std::string, std::vector<Point>> timeouts_;
};

}  // namespace

bool take_round(const Assignment& assignment, const Look& look,
                const std::filesystem::path& run_folder, Progress& progress) {
  SampleLog log(run_folder, read_experiment_record(run_folder / assignment.experiment.name));
  Round round(assignment, look, log);
  try {
    round.take(progress);
  } catch (const Interrupted&) {
    write_summary(run_folder, log.read());
    throw;
  }
  write_summary(run_folder, log.read());
  return !round.is_empty();
}

}  // namespace residua::bench
