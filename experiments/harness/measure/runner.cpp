#include "experiments/harness/measure/runner.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "experiments/harness/statistics.hpp"
#include "experiments/harness/system/clock.hpp"
#include "experiments/harness/system/python.hpp"
#include "experiments/harness/system/signals.hpp"

namespace residua::bench {
namespace {

namespace fs = std::filesystem;

/// An experiment on its way through the looks.
struct Course {
  const Assignment* assignment;
  Look look = {};
  double planned_seconds = 0;
  double further_seconds = 0;

  const Experiment& experiment() const { return assignment->experiment; }
  double budget() const { return experiment().sampling.budget; }
};

void take_planned_rounds(std::vector<Course>& courses, const fs::path& folder, Progress& progress) {
  std::size_t rounds = 0;
  for (const Course& course : courses) {
    rounds = std::max(rounds, course.experiment().sampling.repetitions);
  }
  for (std::size_t round = 1; round <= rounds; ++round) {
    progress.begin(fmt::format("round {}/{}", round, rounds));
    for (Course& course : courses) {
      if (round <= course.experiment().sampling.repetitions) {
        const Stopwatch start;
        take_round(*course.assignment, course.look, folder, progress);
        course.planned_seconds += start.seconds();
      }
    }
  }
}

/// The report's package judges the claims, and prints a point's index and an implementation for
/// each row on which an inconclusive one depends.
Rows undecided_rows(const Experiment& experiment, const fs::path& folder, Progress& progress) {
  Rows rows;
  try {
    for (const std::string& line : output_of(
             python_module("residua_report.undecided", {absolute(folder), experiment.name}))) {
      rows.emplace(std::stoull(line), line.substr(line.find(' ') + 1));
    }
  } catch (const std::exception& error) {
    throw_if_interrupted();
    progress.announce(fmt::format("warning: the undecided claims of {} get no further samples: {}",
                                  experiment.name, error.what()));
  }
  return rows;
}

/// Takes a round, after a new look if the last one is complete. Returns whether more may follow.
bool advance(Course& course, const fs::path& folder, Progress& progress) {
  if (course.look.number > 0 && take_round(*course.assignment, course.look, folder, progress)) {
    return true;
  }
  if (++course.look.number == max_looks) {
    return false;
  }
  course.look.rows = undecided_rows(course.experiment(), folder, progress);
  return !course.look.rows.empty();
}

/// What is left of the budgets is pooled. The next round goes to the experiment that has had least.
void take_further_rounds(std::vector<Course>& courses, const fs::path& folder, Progress& progress) {
  double seconds_left = 0;
  std::vector<Course*> open;
  for (Course& course : courses) {
    if (course.budget() > 0) {
      seconds_left += course.budget() - course.planned_seconds;
      open.push_back(&course);
    }
  }
  while (seconds_left > 0 && !open.empty()) {
    progress.begin(fmt::format("undecided claims, {:.0f} s left", seconds_left));
    Course* next = std::ranges::min(open, {}, &Course::further_seconds);
    const Stopwatch start;
    if (!advance(*next, folder, progress)) {
      std::erase(open, next);
    }
    const double seconds = start.seconds();
    next->further_seconds += seconds;
    seconds_left -= seconds;
  }
}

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

void measure_run(const std::vector<Assignment>& assignments, const fs::path& run_folder,
                 bool spend_budgets) {
  std::vector<Course> courses;
  courses.reserve(assignments.size());
  for (const Assignment& assignment : assignments) {
    courses.push_back({&assignment});
  }
  Progress progress;
  take_planned_rounds(courses, run_folder, progress);
  if (spend_budgets) {
    take_further_rounds(courses, run_folder, progress);
  }
  for (const Course& course : courses) {
    const std::string further =
        course.look.rows.empty() && course.look.number < 2
            ? ""
            : fmt::format(", and {:.1f} s on undecided claims", course.further_seconds);
    progress.announce(fmt::format("{}: {} in {:.1f} s{}", course.experiment().name,
                                  counted(course.assignment->point_indices.size(), "point"),
                                  course.planned_seconds, further));
  }
}

}  // namespace residua::bench
