#include "experiments/harness/config/outputs.hpp"

#include <fmt/core.h>

#include "experiments/harness/config/claim.hpp"
#include "experiments/harness/config/sweep.hpp"
#include "text/text.hpp"

namespace residua::bench {
namespace {

const Names reserved_names = {"samples", "summary", "published", "experiment"};

void warn_of_unused_values(const Node& where, const Vocabulary& vocabulary) {
  for (const Node& entry : where.children) {
    for (const Node& item : entry.items()) {
      if (!why_unmatched({.children = {item}}, vocabulary).empty()) {
        item.warn(
            fmt::format("'where' lists {} = {}, which no profile measures", entry.key, item.value));
      }
    }
  }
}

void normalize_common(Node& output, const Vocabulary& vocabulary) {
  for (const char* key : {"title", "note", "x_label", "y_label"}) {
    output.text_or(key);
  }
  if (Node* where = output.find("where")) {
    where->entries();
    for (Node& entry : where->children) {
      for (Node& item : entry.make_list()) {
        item.value = read_value(item, parameter_of(entry, vocabulary.workload));
      }
    }
    if (const std::string reason = why_unmatched(*where, vocabulary); !reason.empty()) {
      where->fail("'where' matches no point in any profile: " + reason);
    }
    warn_of_unused_values(*where, vocabulary);
  }
}

void normalize_table(Node& table, const Vocabulary& vocabulary) {
  table.allow_keys({"name", "title", "note", "rows", "where", "columns", "unit"});
  if (const Node* unit = table.find("unit")) {
    unit->one_of("unit", {"s", "ms", "us", "µs", "ns", "B", "kB", "MB", "GB"});
  }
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
  figure.allow_keys({"name", "title", "note", "x", "panels", "series", "where", "x_label",
                     "y_label", "x_scale", "y_scale"});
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
    normalize_common(output, vocabulary);
    const Node& name = output.at("name");
    if (contains(names, text::lower_case(name.text()))) {
      name.fail(fmt::format("two {} are named '{}'; rename one", key, name.value));
    }
    names.push_back(text::lower_case(name.value));
  }
  return list;
}

Names names_in(const Node& list) {
  Names names;
  for (const Node& output : list.children) {
    names.push_back(output.at("name").value);
  }
  return names;
}

/// The map under an optional key, whose values are all text.
Node read_texts(const Node& root, const std::string& key, const Names& keys) {
  const Node* declared = root.find(key);
  Node map = declared != nullptr ? *declared : Node{.kind = Node::Kind::map, .key = key};
  map.allow_keys(keys);
  for (const Node& entry : map.children) {
    entry.text();
  }
  return map;
}

void check_references(const Node& outputs) {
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

Node read_outputs(const Node& root, const Vocabulary& vocabulary) {
  Node outputs{
      .kind = Node::Kind::map,
      .children = {read_texts(root, "about", {"title", "authors", "citation", "summary", "figure"}),
                   read_texts(root, "labels", names_of(vocabulary.workload.parameters)),
                   read_list(root, "tables", vocabulary, normalize_table),
                   read_list(root, "figures", vocabulary, normalize_figure),
                   read_list(root, "claims", vocabulary, normalize_claim)}};
  check_references(outputs);
  return outputs;
}

}  // namespace residua::bench
