#include "experiments/harness/point.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "experiments/harness/config/numbers.hpp"
#include "experiments/harness/registry.hpp"
#include "residua/core/error.hpp"
#include "text/text.hpp"

namespace residua::bench {

std::string canonical_value(const Parameter& parameter, const std::string& text) {
  if (parameter.kind == Parameter::Kind::integer) {
    const std::optional<std::uint64_t> value = evaluate_integer(text);
    if (!value || *value < parameter.min || *value > parameter.max) {
      throw InvalidInput(fmt::format("'{}' must be {}, not {}{}", parameter.name,
                                     describe_values(parameter), quote(text),
                                     parameter.help.empty() ? "" : " (" + parameter.help + ")"));
    }
    return std::to_string(*value);
  }
  if (parameter.kind == Parameter::Kind::choice && !contains(parameter.choices, text)) {
    throw InvalidInput(unknown_name(parameter.name, text, parameter.choices));
  }
  if (text.empty() || one_line(text) != text || text::trim(text) != text) {
    throw InvalidInput(
        fmt::format("'{}' must be one line of text, with no space at its ends", parameter.name));
  }
  // A spreadsheet would take such a name for a formula.
  if (parameter.kind == Parameter::Kind::file && text::is_one_of(text.front(), "=+-@")) {
    return "./" + text;
  }
  return text;
}

std::string describe_values(const Parameter& parameter) {
  switch (parameter.kind) {
    case Parameter::Kind::integer:
      return parameter.max == Parameter{}.max
                 ? fmt::format("a whole number from {} to 2^64 - 1", parameter.min)
                 : fmt::format("a whole number from {} to {}", parameter.min, parameter.max);
    case Parameter::Kind::choice:
      return "one of " + join(parameter.choices);
    case Parameter::Kind::file:
      return "a path, relative to the config";
    default:
      return "text";
  }
}

Point with_defaults(const Workload& workload, const Point& given) {
  Point point = given;
  for (const Parameter& parameter : workload.parameters) {
    if (point.has(parameter.name)) {
      continue;
    }
    if (parameter.fallback) {
      if (const std::string value = parameter.fallback(point); !value.empty()) {
        point.values[parameter.name] = canonical_value(parameter, value);
      }
    } else if (!parameter.optional) {
      throw InvalidInput(fmt::format("{} needs the parameter '{}' ({})", workload.name,
                                     parameter.name, parameter.help));
    }
  }
  return point;
}

Point checked_point(const Workload& workload, const Point& given) {
  for (const auto& [name, value] : given.values) {
    canonical_value(find_parameter(workload, name), value);
  }
  Point point = with_defaults(workload, given);
  if (workload.check) {
    workload.check(point);
  }
  if (workload.items) {
    workload.items(point);  // so that it throws now, and not in the middle of a run
  }
  return point;
}

std::uint64_t input_seed(const Workload& workload, const Point& point, std::uint64_t seed) {
  std::string text = std::to_string(seed);
  for (const auto& [name, value] : point.values) {
    if (find_parameter(workload, name).effect != Parameter::Effect::setting) {
      text += fmt::format("\n{}={}", name, value);
    }
  }
  return digest(text);
}

bool is_at_least(const Workload& workload, const Point& point, const Point& other) {
  const auto is_no_less = [&](const Parameter& parameter) {
    const std::string& name = parameter.name;
    if (!point.has(name) || !other.has(name)) {
      return point.has(name) == other.has(name);
    }
    if (parameter.kind == Parameter::Kind::integer && parameter.effect == Parameter::Effect::size) {
      return point.integer(name) >= other.integer(name);
    }
    return point.text(name) == other.text(name);
  };
  return std::all_of(workload.parameters.begin(), workload.parameters.end(), is_no_less);
}

std::string describe_point(const Names& parameters, const Point& point) {
  Names parts;
  for (const std::string& name : parameters) {
    if (point.has(name)) {
      parts.push_back(name + "=" + point.text(name));
    }
  }
  return join(parts, " ");
}

}  // namespace residua::bench
