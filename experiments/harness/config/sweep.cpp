#include "experiments/harness/config/sweep.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "experiments/harness/config/shape.hpp"
#include "experiments/harness/point.hpp"
#include "experiments/harness/registry.hpp"
#include "text/message.hpp"

namespace residua::bench {
namespace {

constexpr std::size_t max_points = 100'000;

void limit_points(const Node& node, double count) {
  if (count > max_points) {
    node.fail(
        fmt::format("this gives {:.0f} points, but a sweep may have at most {}; take larger "
                    "steps or fewer values",
                    count, max_points));
  }
}

Names geometric_range(const Node& factor_node, std::uint64_t from, std::uint64_t to) {
  const double factor = factor_node.number();
  if (factor <= 1) {
    factor_node.expected("more than 1");
  }
  if (from == 0) {
    factor_node.fail("a range with a 'factor' cannot begin at 0");
  }
  limit_points(factor_node, std::log(static_cast<double>(to) / from) / std::log(factor));
  Names values;
  long double value = from;
  while (std::round(value) <= to) {
    values.push_back(std::to_string(static_cast<std::uint64_t>(std::round(value))));
    value *= factor;
  }
  return values;
}

Names expand_range(Node range, const Parameter& parameter) {
  if (parameter.kind != Parameter::Kind::integer) {
    range.expected("a value or a list of values");
  }
  check_shape(range, "range");
  const std::uint64_t from = range.at("from").integer(parameter.min, parameter.max);
  const std::uint64_t to = range.at("to").integer(parameter.min, parameter.max);
  if (to < from) {
    range.fail(fmt::format("the range from {} to {} is empty; swap its ends", from, to));
  }
  const Node* step_node = range.find("step");
  if (const Node* factor = range.find("factor")) {
    if (step_node != nullptr) {
      range.fail("a range has a 'step' or a 'factor', not both");
    }
    return geometric_range(*factor, from, to);
  }
  const std::uint64_t step = step_node != nullptr ? step_node->integer() : 1;
  const std::uint64_t steps = (to - from) / step;
  limit_points(range, static_cast<double>(steps) + 1);
  Names values;
  for (std::uint64_t i = 0; i <= steps; ++i) {
    values.push_back(std::to_string(from + i * step));
  }
  return values;
}

Names expand_axis(const Node& axis, const SweepScope& scope) {
  const Parameter& parameter = parameter_of(axis, scope.workload);
  Names values;
  for (const Node& item : axis.items()) {
    if (item.kind == Node::Kind::map) {
      const Names range = expand_range(item, parameter);
      values.insert(values.end(), range.begin(), range.end());
      limit_points(axis, values.size());
      continue;
    }
    values.push_back(read_value(item, parameter));
    const std::filesystem::path file = scope.folder / values.back();
    std::error_code ignored;
    if (parameter.kind == Parameter::Kind::file && !is_regular_file(file, ignored)) {
      item.fail(fmt::format("there is no file {}; a path counts from the config's folder",
                            file.string()));
    }
  }
  return values;
}

std::vector<Point> expand_product(const Node& product, const SweepScope& scope) {
  std::vector<std::pair<std::string, Names>> axes;
  double count = 1;
  for (const Node& axis : product.entries()) {
    if (axis.key != "implementations" && axis.key != "repetitions") {
      axes.emplace_back(axis.key, expand_axis(axis, scope));
      count *= axes.back().second.size();
    }
  }
  limit_points(product, count);
  std::vector<Point> points(1);
  for (const auto& [name, values] : axes) {
    std::vector<Point> extended;
    for (const Point& point : points) {
      for (const std::string& value : values) {
        extended.push_back(point);
        extended.back().values[name] = value;
      }
    }
    points = std::move(extended);
  }
  return points;
}

PlannedPoint plan_point(const Point& written, const SweepScope& scope) {
  Point given = written;
  for (auto& [name, value] : given.values) {
    if (find_parameter(scope.workload, name).kind == Parameter::Kind::file) {
      value = absolute(scope.folder / value);
    }
  }
  try {
    checked_point(scope.workload, given);
  } catch (const std::exception& error) {
    const std::string where = describe_point(names_of(scope.workload.parameters), written);
    throw InvalidInput(where.empty() ? error.what()
                                     : fmt::format("{} (at {})", error.what(), where));
  }
  return {with_defaults(scope.workload, written), given, {}};
}

}  // namespace

std::vector<PlannedPoint> expand_sweep(const Node& sweep, const SweepScope& scope) {
  std::vector<PlannedPoint> points;
  std::map<decltype(Point::values), std::size_t> positions;
  std::size_t count = 0;
  for (const Node& product : sweep.items()) {
    const Node* own = product.find("implementations");
    const Names wanted =
        own != nullptr ? read_names(*own, "implementation", scope.declared) : scope.active;
    const Node* fewer = product.find("repetitions");
    const std::size_t repetitions =
        fewer != nullptr ? fewer->integer(1, max_repetitions) : max_repetitions;
    const std::vector<Point> written = expand_product(product, scope);
    count += written.size();
    limit_points(sweep, count);
    for (const Point& point : written) {
      PlannedPoint planned =
          text::at_place(product.place, [&] { return plan_point(point, scope); });
      const auto [position, is_new] = positions.emplace(planned.point.values, points.size());
      if (is_new) {
        points.push_back(std::move(planned));
      }
      PlannedPoint& kept = points[position->second];
      kept.repetitions = std::max(kept.repetitions, repetitions);
      Names& names = kept.implementations;
      const Names earlier = std::exchange(names, scope.active);
      std::erase_if(names, [&](const std::string& name) {
        return !contains(wanted, name) && !contains(earlier, name);
      });
    }
  }
  std::erase_if(points, [](const PlannedPoint& point) { return point.implementations.empty(); });
  return points;
}

Names read_names(const Node& list, const std::string& what, const Names& known) {
  Names names;
  for (const Node& item : list.items()) {
    if (contains(names, item.one_of(what, known))) {
      item.fail(fmt::format("the {} '{}' is listed twice; keep one", what, item.value));
    }
    names.push_back(item.value);
  }
  return names;
}

const Parameter& parameter_of(const Node& entry, const Workload& workload) {
  return *text::at_place(entry.place, [&] { return &find_parameter(workload, entry.key); });
}

std::string read_value(const Node& node, const Parameter& parameter) {
  const std::string& text = node.text();
  return text::at_place(node.place, [&] { return canonical_value(parameter, text); });
}

}  // namespace residua::bench
