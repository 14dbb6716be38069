#include "experiments/harness/config/outputs.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "experiments/harness/config/shape.hpp"
#include "experiments/harness/config/sweep.hpp"
#include "text/text.hpp"

namespace residua::bench {
namespace {

bool fits(const Point& point, const Node& entry) {
  return point.has(entry.key) && std::ranges::any_of(entry.items(), [&](const Node& item) {
           return item.value == point.text(entry.key);
         });
}

bool selects(const Node& selection, const Point& point) {
  return std::ranges::all_of(selection.children,
                             [&](const Node& entry) { return fits(point, entry); });
}

/// Why no point has the values that `selection` lists for its parameters; empty if one has.
std::string why_unmatched(const Node& selection, const Vocabulary& vocabulary) {
  const auto is_selected = [&](const PlannedPoint& planned) {
    return selects(selection, planned.point);
  };
  if (std::ranges::any_of(vocabulary.points, is_selected)) {
    return {};
  }
  for (const Node& entry : selection.children) {
    constexpr std::size_t most_shown = 12;
    Names values;
    bool is_met = false;
    for (const PlannedPoint& planned : vocabulary.points) {
      is_met |= fits(planned.point, entry);
      if (planned.point.has(entry.key) && values.size() < most_shown &&
          !contains(values, planned.point.text(entry.key))) {
        values.push_back(planned.point.text(entry.key));
      }
    }
    if (!is_met) {
      return values.empty() ? fmt::format("no point has the parameter '{}'", entry.key)
                            : fmt::format("the sweeps give '{}' the values {}{}", entry.key,
                                          join(values), values.size() == most_shown ? ", ..." : "");
    }
  }
  return "no point has these values together";
}

void check_where(Node& where, const Vocabulary& vocabulary) {
  for (Node& entry : where.children) {
    for (Node& item : entry.make_list()) {
      item.value = read_value(item, parameter_of(entry, vocabulary.workload));
    }
  }
  if (const std::string reason = why_unmatched(where, vocabulary); !reason.empty()) {
    where.fail("'where' matches no point in any profile: " + reason);
  }
  for (const Node& entry : where.children) {
    for (const Node& item : entry.items()) {
      if (!why_unmatched({.children = {item}}, vocabulary).empty()) {
        item.warn(
            fmt::format("'where' lists {} = {}, which no profile measures", entry.key, item.value));
      }
    }
  }
}

void check_at(Node& at, const Vocabulary& vocabulary) {
  for (Node& entry : at.children) {
    entry.value = read_value(entry, parameter_of(entry, vocabulary.workload));
  }
  if (const std::string reason = why_unmatched(at, vocabulary); !reason.empty()) {
    at.warn("'at' matches no point in any profile, so this quantity has no value: " + reason);
  }
}

/// Writes out a bare name.
void check_quantity(Node& quantity, const Workload& workload) {
  if (quantity.kind == Node::Kind::text) {
    const Node time{Node::Kind::text, quantity.place, "time", quantity.value};
    quantity = Node{Node::Kind::map, quantity.place, quantity.key, "", {time}};
  }
  if (const Node* rate = quantity.find("rate"); rate != nullptr && !workload.items) {
    rate->fail(workload.name + " counts no items, so it has no rate; use 'time'");
  }
  if (Node* across = quantity.find("across")) {
    across->make_list();
  }
}

void require_published(const Node& quantity) {
  for (const char* key : {"ratio", "min", "max"}) {
    if (const Node* operands = quantity.find(key)) {
      std::ranges::for_each(operands->items(), require_published);
      return;
    }
  }
  if (quantity.find("published") == nullptr && quantity.find("parameter") == nullptr) {
    quantity.fail("'on_published' takes published columns, not what is measured");
  }
}

/// A point without an `isa` takes the level of the run, and so can have any.
void check_level(const Node& level, const Node* where, const Vocabulary& vocabulary) {
  Names others;
  for (const PlannedPoint& planned : vocabulary.points) {
    const Point& point = planned.point;
    if (where != nullptr && !selects(*where, point)) {
      continue;
    }
    if (!point.has("isa") || point.text("isa") == level.value) {
      return;
    }
    if (!contains(others, point.text("isa"))) {
      others.push_back(point.text("isa"));
    }
  }
  level.fail(
      fmt::format("no run would judge this claim at the level {}, because its points have the "
                  "'isa' {}; change 'level', or the sweep's 'isa'",
                  level.value, join(others, " or ")));
}

void check_claim(const Node& claim, const Vocabulary& vocabulary) {
  if (const Node* level = claim.find("level")) {
    check_level(*level, claim.find("where"), vocabulary);
  }
  const Node* above = claim.find("above");
  const Node* below = claim.find("below");
  if (above != nullptr && below != nullptr && above->number() > below->number()) {
    below->fail(fmt::format("nothing is above {} and below {}; swap the bounds", above->value,
                            below->value));
  }
  if (const Node* counterparts = claim.find("on_published")) {
    std::ranges::for_each(counterparts->items(), require_published);
  }
}

void check_cause(const Node& cause) {
  for (const Node& value : cause.at("values").children) {
    if (cause.at("text").value.find("{" + value.key + "}") == std::string::npos) {
      value.fail(fmt::format("the cause's text has no {{{}}} for this value", value.key));
    }
  }
}

Checks checks_of(const Vocabulary& known) {
  const Workload& workload = known.workload;
  const auto one_of = [](const char* what, const Names& names) {
    return [=](const Node& node) { node.one_of(what, names); };
  };
  const auto has_free_name = [](const Node& output) {
    output.at("name").file_name({"samples", "summary", "published", "experiment"});
  };
  return {
      {"implementation", one_of("implementation", known.implementations)},
      {"parameter", one_of("parameter", names_of(workload.parameters))},
      {"phase", one_of("phase", workload.phases)},
      {"counter", one_of("counter", workload.counters)},
      {"columns",
       [&](const Node& columns) {
         std::ranges::for_each(columns.items(), [&](const Node& column) {
           column.one_of("published column", known.published_columns);
         });
       }},
      {"parameters",
       [&](const Node& names) { read_names(names, "parameter", names_of(workload.parameters)); }},
      {"rows",
       [&](Node& rows) {
         if (rows.kind != Node::Kind::list || !rows.children.empty()) {
           rows.make_list();
           read_names(rows, "parameter", names_of(workload.parameters));
         }
       }},
      {"quantities", [](Node& quantities) { quantities.make_list(); }},
      {"quantity", [&](Node& quantity) { check_quantity(quantity, workload); }},
      {"where", [&](Node& where) { check_where(where, known); }},
      {"at", [&](Node& at) { check_at(at, known); }},
      {"table", has_free_name},
      {"figure", has_free_name},
      {"claim", [&](const Node& claim) { check_claim(claim, known); }},
      {"cause", check_cause}};
}

/// Throws InvalidInput if two are the same but for their case.
Names names_in(const Node& list) {
  Names names;
  Names folded;
  for (const Node& output : list.children) {
    const Node& name = output.at("name");
    if (contains(folded, text::lower_case(name.value))) {
      name.fail(fmt::format("two {} are named '{}'; rename one", list.key, name.value));
    }
    names.push_back(name.value);
    folded.push_back(text::lower_case(name.value));
  }
  return names;
}

void check_references(const Node& outputs) {
  names_in(outputs.at("claims"));
  Names names = names_in(outputs.at("figures"));
  if (const Node* figure = outputs.at("about").find("figure")) {
    figure->one_of("figure", names);
  }
  for (const std::string& name : names_in(outputs.at("tables"))) {
    names.push_back(name);
  }
  for (const Node& claim : outputs.at("claims").children) {
    if (const Node* see = claim.find("see")) {
      see->one_of("table or figure", names);
    }
  }
}

}  // namespace

Node read_outputs(Node root, const Vocabulary& vocabulary) {
  check_shape(root, "config", checks_of(vocabulary));
  Node outputs{.kind = Node::Kind::map};
  for (const std::string key : {"about", "labels", "tables", "figures", "claims"}) {
    const Node* declared = root.find(key);
    const Node::Kind kind = key == "about" || key == "labels" ? Node::Kind::map : Node::Kind::list;
    outputs.children.push_back(declared != nullptr ? *declared : Node{.kind = kind, .key = key});
  }
  check_references(outputs);
  return outputs;
}

}  // namespace residua::bench
