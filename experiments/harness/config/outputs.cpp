#include "experiments/harness/config/outputs.hpp"

#include <fmt/core.h>

#include "experiments/harness/config/sweep.hpp"
#include "residua/io/detail/text.hpp"

namespace residua::bench {
namespace {

const Names reserved_names = {"samples", "summary", "published", "experiment"};

void normalize_common(Node& output, const Workload& workload) {
  for (const char* key : {"title", "note", "y_label"}) {
    output.text_or(key);
  }
  if (Node* where = output.find("where")) {
    where->entries();
    for (Node& entry : where->children) {
      for (Node& item : entry.make_list()) {
        item.value = read_value(item, parameter_of(entry, workload));
      }
    }
  }
}

void normalize_table(Node& table, const Vocabulary& vocabulary) {
  table.allow_keys({"name", "title", "note", "rows", "where", "columns"});
  table.at("name").file_name(reserved_names);
  Node* rows = table.find("rows");
  if (rows != nullptr && (rows->kind != Node::Kind::list || !rows->children.empty())) {
    rows->make_list();
    check_parameter_names(*rows, vocabulary.workload);
  }
  for (Node& column : table.at("columns").make_list()) {
    normalize_quantity(column, vocabulary);
  }
}

void normalize_figure(Node& figure, const Vocabulary& vocabulary) {
  figure.allow_keys(
      {"name", "title", "note", "x", "panels", "series", "where", "y_label", "x_scale", "y_scale"});
  figure.at("name").file_name(reserved_names);
  check_parameter_names(figure.at("x"), vocabulary.workload);
  if (const Node* panels = figure.find("panels")) {
    panels->one_of("parameter", names_of(vocabulary.workload.parameters));
  }
  for (const char* key : {"x_scale", "y_scale"}) {
    if (const Node* scale = figure.find(key)) {
      scale->one_of("scale", {"log", "linear"});
    }
  }
  for (Node& series : figure.at("series").make_list()) {
    normalize_quantity(series, vocabulary);
  }
}

Names claim_keys(const std::string& kind) {
  Names keys = {"name", "text", "kind", "quantity", "where"};
  if (kind == "ratio") {
    keys.insert(keys.end(), {"above", "below", "share"});
  } else if (kind == "trend") {
    keys.insert(keys.end(), {"along", "direction", "tolerance"});
  } else if (kind == "growth") {
    keys.insert(keys.end(), {"along", "exponent", "tolerance"});
  } else {
    keys.insert(keys.end(), {"with", "tolerance", "share"});
  }
  return keys;
}

void normalize_numbers(Node& claim) {
  for (Node& entry : claim.children) {
    if (!contains({"above", "below", "exponent", "share", "tolerance"}, entry.key)) {
      continue;
    }
    const double value = entry.number();
    if (entry.key == "share" && (value <= 0 || value > 1)) {
      entry.expected("more than 0 and at most 1");
    }
    if (entry.key == "tolerance" && value < 0) {
      entry.expected("at least 0");
    }
    entry.kind = Node::Kind::number;
  }
}

void check_bounds(const Node& claim) {
  const Node* above = claim.find("above");
  const Node* below = claim.find("below");
  if (above == nullptr && below == nullptr) {
    claim.fail("a claim of the kind 'ratio' needs 'above', 'below' or both");
  }
  if (above != nullptr && below != nullptr && above->number() > below->number()) {
    below->fail(fmt::format("nothing is above {} and below {}; swap the bounds", above->value,
                            below->value));
  }
}

void normalize_claim(Node& claim, const Vocabulary& vocabulary) {
  const std::string kind =
      claim.at("kind").one_of("kind of claim", {"ratio", "trend", "growth", "agreement"});
  claim.allow_keys(claim_keys(kind));
  claim.at("text").text();
  normalize_quantity(claim.at("quantity"), vocabulary);
  normalize_numbers(claim);
  if (kind == "ratio") {
    check_bounds(claim);
    return;
  }
  if (kind == "agreement") {
    normalize_quantity(claim.at("with"), vocabulary);
    return;
  }
  const Node& along = claim.at("along");
  along.one_of("parameter", names_of(vocabulary.workload.parameters));
  if (kind == "trend") {
    claim.at("direction").one_of("direction", {"rises", "falls", "flat"});
  } else {
    claim.at("exponent");
  }
}

Node read_list(const Node& root, const std::string& key, const Vocabulary& vocabulary,
               void (*normalize)(Node&, const Vocabulary&)) {
  const Node* declared = root.find(key);
  Node list = declared != nullptr ? *declared : Node{.kind = Node::Kind::list, .key = key};
  if (list.kind != Node::Kind::list) {
    list.expected("a list, with a '-' before each item");
  }
  Names names;
  for (Node& output : list.children) {
    normalize(output, vocabulary);
    normalize_common(output, vocabulary.workload);
    const Node& name = output.at("name");
    if (contains(names, io::detail::lower_case(name.text()))) {
      name.fail(fmt::format("two {} are named '{}'; rename one", key, name.value));
    }
    names.push_back(io::detail::lower_case(name.value));
  }
  return list;
}

}  // namespace

Node read_outputs(const Node& root, const Vocabulary& vocabulary) {
  return {.kind = Node::Kind::map,
          .children = {read_list(root, "tables", vocabulary, normalize_table),
                       read_list(root, "figures", vocabulary, normalize_figure),
                       read_list(root, "claims", vocabulary, normalize_claim)}};
}

}  // namespace residua::bench
