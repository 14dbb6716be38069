#include "experiments/harness/config/quantity.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "experiments/harness/config/sweep.hpp"

namespace residua::bench {
namespace {

struct Form {
  std::string name;
  Names options = {};
};

const std::array<Form, 9> forms = {{{"time", {"phase"}},
                                    {"rate"},
                                    {"memory"},
                                    {"counter", {"of"}},
                                    {"parameter"},
                                    {"published", {"unit", "of"}},
                                    {"ratio"},
                                    {"min", {"across"}},
                                    {"max", {"across"}}}};

/// The entry that says what kind of quantity this is. Checks that the others belong with it.
Node& head_of(Node& quantity) {
  for (const Form& form : forms) {
    if (Node* head = quantity.find(form.name)) {
      Names keys = form.options;
      keys.insert(keys.end(), {form.name, "label", "at"});
      quantity.allow_keys(keys);
      return *head;
    }
  }
  const std::string found = quantity.children.empty() ? "" : quantity.children.front().key;
  quantity.fail(unknown_name("quantity", found, names_of(forms)));
}

void normalize_head(Node& head, const Vocabulary& vocabulary) {
  const Workload& workload = vocabulary.workload;
  if (head.key == "counter") {
    head.one_of("counter", workload.counters);
  } else if (head.key == "parameter") {
    head.one_of("parameter", names_of(workload.parameters));
  } else if (head.key == "published") {
    for (const Node& column : head.items()) {
      column.one_of("published column", vocabulary.published_columns);
    }
  } else if (head.key == "ratio" || head.key == "min" || head.key == "max") {
    if (head.key == "ratio" && head.items().size() != 2) {
      head.fail(fmt::format("a ratio takes two quantities, not {}", head.items().size()));
    }
    for (Node& operand : head.make_list()) {
      normalize_quantity(operand, vocabulary);
    }
  } else {
    head.one_of("implementation", vocabulary.implementations);
    if (head.key == "rate" && !workload.items) {
      head.fail(workload.name + " counts no items, so it has no rate; use 'time'");
    }
  }
}

void normalize_option(Node& option, const Vocabulary& vocabulary) {
  if (option.key == "label") {
    option.text();
  } else if (option.key == "phase") {
    option.one_of("phase", vocabulary.workload.phases);
  } else if (option.key == "of") {
    option.one_of("implementation", vocabulary.implementations);
  } else if (option.key == "unit") {
    option.one_of("unit", {"s", "ms", "M/s"});
  } else if (option.key == "across") {
    option.make_list();
    check_parameter_names(option, vocabulary.workload);
  } else if (option.key == "at") {
    option.entries();
    for (Node& entry : option.children) {
      entry.value = read_value(entry, parameter_of(entry, vocabulary.workload));
    }
    if (const std::string reason = why_unmatched(option, vocabulary); !reason.empty()) {
      option.warn("'at' matches no point in any profile, so this quantity has no value: " + reason);
    }
  }
}

}  // namespace

std::string why_unmatched(const Node& selection, const Vocabulary& vocabulary) {
  const auto fits = [](const Point& point, const Node& entry) {
    return point.has(entry.key) && std::ranges::any_of(entry.items(), [&](const Node& item) {
             return item.value == point.text(entry.key);
           });
  };
  const auto is_selected = [&](const PlannedPoint& planned) {
    return std::ranges::all_of(selection.children,
                               [&](const Node& entry) { return fits(planned.point, entry); });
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

void normalize_quantity(Node& quantity, const Vocabulary& vocabulary) {
  if (quantity.kind == Node::Kind::text) {
    const Node time{Node::Kind::text, quantity.place, "time", quantity.value};
    quantity = Node{Node::Kind::map, quantity.place, quantity.key, "", {time}};
  }
  Node& head = head_of(quantity);
  normalize_head(head, vocabulary);
  if (head.key == "counter") {
    quantity.at("of");
  }
  for (Node& option : quantity.children) {
    normalize_option(option, vocabulary);
  }
}

void check_parameter_names(const Node& names, const Workload& workload) {
  Names seen;
  for (const Node& item : names.items()) {
    if (contains(seen, item.one_of("parameter", names_of(workload.parameters)))) {
      item.fail(fmt::format("the parameter '{}' is listed twice; keep one", item.value));
    }
    seen.push_back(item.value);
  }
}

}  // namespace residua::bench
